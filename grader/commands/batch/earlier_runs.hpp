#pragma once

#include <map>
#include <optional>
#include <string>

#include "gradebook/history.hpp"
#include "gradebook/roster.hpp"
#include "support/files.hpp"

namespace grader {

// What a batch folder remembers, besides the saved results.
struct EarlierRuns {
  bool published = false;
  std::optional<fs::path> adjustments = {};  // the copy of those that were last used
  MarkHistory history = {};
  std::map<std::string, std::string> scores = {};  // of the last grades.csv, by id_key()
  // If the folder was last used under another title, that one. It may be another assignment, so
  // the publication, the adjustments and the gradebook's column are then not carried over.
  std::optional<std::string> other_title = {};
};

// Changes nothing, and the folder need not exist. Throws InputError if the history is damaged.
EarlierRuns read_earlier_runs(const fs::path& folder, const std::string& title,
                              const RosterOptions& sheet_options);

}  // namespace grader
