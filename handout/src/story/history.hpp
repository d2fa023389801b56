#pragma once

// The events with their lines, and the storage that they add up to. In the grader the events come
// from the solution's process, so nothing here relies on their making sense.

#include <hashlab/testing/story.hpp>
#include <map>
#include <optional>

namespace hashlab::checks {

using Contents = std::vector<CellView>;

struct Moment : Event {
  const void* owner = nullptr;       // the table or filter that was called
  std::vector<CodeLine> lines = {};  // the solution's, innermost first
  std::string call = {};             // such as "insert(3, 30)"
  std::size_t call_start = 0;
  Contents before = {};  // what a changed cell held

  bool changes_a_cell() const { return is_write() || kind == Kind::alter; }
  bool is_write() const { return kind == Kind::write || kind == Kind::exchange; }
};

struct KnownArray {
  Storage storage = Storage::slots;
  std::uint64_t size = 0;
  std::vector<FunctionId> functions = {};
  std::size_t made = 0;
  std::optional<std::size_t> dropped = {};
  std::uint64_t original = 0;        // if it is a copy
  std::optional<Probe> bucket = {};  // the cell of a Directory that took it
  // Both are 0 unless it belongs to a cuckoo filter.
  std::uint64_t slots_per_bucket = 0;
  std::uint64_t fingerprint_bits = 0;
  std::map<std::uint64_t, Contents> cells = {};  // at the end

  bool holds_entries() const { return storage == Storage::slots || storage == Storage::chains; }
};

class History {
 public:
  History(std::vector<Moment> events, const CodeFinder& find);

  // As it was after so many events.
  History until(std::size_t count) const;

  // The cells, or an array of no cells if the id is unknown.
  const KnownArray& array(std::uint64_t id) const;

  // As the picture calls it, such as "array 2" or "the table of bucket 3".
  std::string array_name(std::uint64_t id) const;

  // Such as "cell 3", or "cell 3 of array 2" where there are several.
  std::string cell_name(std::uint64_t id, std::uint64_t index) const;

  // Without its indentation.
  std::string source_of(const CodeLine& line) const;

  std::vector<SolutionFile> files;
  std::vector<Moment> moments;
  std::map<std::uint64_t, KnownArray> arrays;

 private:
  History() = default;
  void find_lines(const CodeFinder& find);
  void name_calls();
  void follow_storage();
};

// The entry with this key, or null.
const CellView* entry_in(const Contents& contents, Key key);

// The word that a cell of Words holds.
std::uint64_t word_in(const Contents& contents);

// Such as "function 2", counting the draws from 1.
std::string function_name(const FunctionId& function);

}  // namespace hashlab::checks
