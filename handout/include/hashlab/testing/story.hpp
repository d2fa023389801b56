/// @file
/// Explains a failure by showing the lines of the solution that led to it.
#pragma once

#include <functional>
#include <hashlab/testing/events.hpp>
#include <string>

namespace hashlab::checks {

/// One file of a solution.
struct SolutionFile {
  std::string name;  ///< Such as `probing/probing_table.cpp`.
  std::string text;  ///< The contents of the file.
};

/// One line of a solution.
struct CodeLine {
  std::size_t file = 0;       ///< Its file, as an index into Code::files.
  int line = 0;               ///< The line number, counted from 1.
  std::string function = {};  ///< The function that it is in.
};

/// The solution's source files, and the source lines that some return addresses belong to.
struct Code {
  std::vector<SolutionFile> files = {};  ///< The files that the lines are in.
  /// The lines for each address, innermost first. An inlined call has several lines. An address
  /// outside the solution has none.
  std::vector<std::vector<CodeLine>> lines = {};
};

/// Looks up return addresses.
using CodeFinder = std::function<Code(const std::vector<std::uint64_t>& addresses)>;

/// A line that helped to cause a failure.
struct NamedLine {
  std::string file;      ///< As in SolutionFile.
  int line = 0;          ///< The line number, counted from 1.
  std::string function;  ///< The function that it is in.
  std::string role;      ///< What it did, such as "emptied cell 2".
  std::string source;    ///< Its text.
};

/// How a failure happened. A field is empty if the events do not give that information.
struct Explanation {
  std::string story = {};             ///< What happened to the key that went wrong.
  std::string hint = {};              ///< A more specific hint than the checker's.
  std::vector<NamedLine> lines = {};  ///< At most three. The one that did the damage comes first.
  bool names_cause = false;           ///< Whether the story shows the damage being done.
  std::string replay = {};            ///< The steps as JSON, for `replay/viewer.js`.
};

/// Records everything that the solution does to its storage, for as long as this object exists.
/// Only one Chronicle may exist at a time.
class Chronicle {
 public:
  /// Starts with no events.
  Chronicle();
  Chronicle(const Chronicle&) = delete;
  Chronicle& operator=(const Chronicle&) = delete;
  /// Stops, and forgets the events.
  ~Chronicle();

  /// Explains the failure that has just happened. `message` is the failure's message.
  ///
  /// Set `by_checker` if the failure was a ContractViolation. The events that came after it are
  /// then left out.
  Explanation explain(const std::string& message, bool by_checker, const CodeFinder& find) const;
};

}  // namespace hashlab::checks
