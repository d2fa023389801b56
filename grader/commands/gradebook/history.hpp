#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "support/files.hpp"

// What earlier runs found in a gradebook and wrote there. This tells hashlab's marks from the
// staff's.
namespace grader {

// By student, as mark_in() spells them. A blank cell has no entry.
using ColumnMarks = std::map<std::string, std::string>;

struct ColumnHistory {
  // The column before and after each run, oldest first, without the marks made by hand.
  std::vector<ColumnMarks> states = {};
  ColumnMarks by_hand = {};
  std::vector<std::string> sheets = {};  // digests of the exports, in the order first seen

  // The marks in `now` that no run accounts for. Nobody knows which copies were imported, so they
  // are those that differ both from the last copy and from the state that is most like `now`.
  ColumnMarks changed_by_hand(const ColumnMarks& now) const;

  // Whether `now` is more like an earlier state than like the last.
  bool lacks_last_run(const ColumnMarks& now) const;

  // Whether a newer export has been seen since this one.
  bool is_superseded(const std::string& sheet_digest) const;

  void add_state(const ColumnMarks& state);
};

struct MarkHistory {
  std::map<std::string, ColumnHistory> columns = {};  // by column_key()
  std::set<std::string> last_filled = {};             // the keys that the last run may have filled
};

std::string history_json(const MarkHistory& history);

// Throws InputError if the file is damaged.
MarkHistory read_history(const fs::path& file);

}  // namespace grader
