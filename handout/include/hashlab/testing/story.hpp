/// @file
/// Explains a failure by the lines of the solution that led to it.
#pragma once

#include <functional>
#include <hashlab/testing/events.hpp>
#include <string>

namespace hashlab::checks {

/// One file of a solution.
struct SolutionFile {
  std::string name;  ///< Such as `probing/probing_table.cpp`.
  std::string text;  ///< All of it.
};

/// One line of a solution.
struct CodeLine {
  std::size_t file = 0;       ///< Its place in Code::files.
  int line = 0;               ///< From 1.
  std::string function = {};  ///< The function that it is in.
};

/// The solution's source, and the lines behind some return addresses.
struct Code {
  std::vector<SolutionFile> files = {};  ///< The files that the lines are in.
  /// For each address, innermost first: an inlined call has several lines. Empty for other code.
  std::vector<std::vector<CodeLine>> lines = {};
};

/// Looks up return addresses.
using CodeFinder = std::function<Code(const std::vector<std::uint64_t>& addresses)>;

/// A line that has a part in a failure.
struct NamedLine {
  std::string file;      ///< As in SolutionFile.
  int line = 0;          ///< From 1.
  std::string function;  ///< The function that it is in.
  std::string role;      ///< What it did, such as "emptied cell 2".
  std::string source;    ///< Its text.
};

/// How a failure came about. Any part is empty if the events do not show it.
struct Explanation {
  std::string story = {};             ///< What became of the key that went wrong.
  std::string hint = {};              ///< A better question than the checker's.
  std::vector<NamedLine> lines = {};  ///< At most three. The one that did the damage comes first.
  bool names_cause = false;           ///< Whether the story shows the damage being done.
  std::string replay = {};            ///< The steps as JSON, for `replay/viewer.js`.
};

/// While it lives, all that the solution does to its storage is written down. One at a time.
class Chronicle {
 public:
  /// Starts with no events.
  Chronicle();
  Chronicle(const Chronicle&) = delete;
  Chronicle& operator=(const Chronicle&) = delete;
  /// Stops, and forgets the events.
  ~Chronicle();

  /// Explains the failure that has just happened, whose message is given.
  ///
  /// `by_checker` says that it was a ContractViolation, and so that what came later is left out.
  Explanation explain(const std::string& message, bool by_checker, const CodeFinder& find) const;
};

}  // namespace hashlab::checks
