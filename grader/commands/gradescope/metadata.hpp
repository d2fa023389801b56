#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "config/timestamp.hpp"
#include "support/files.hpp"

namespace grader {

struct EarlierSubmission {
  Timestamp time;
  std::optional<double> score = {};
  bool was_repeat = false;   // known only if `results` is there
  std::string results = {};  // a JSON object, or empty: Gradescope sends only some
};

// What the policies need of submission_metadata.json.
struct Metadata {
  std::optional<Timestamp> created_at;
  // The latest of the assignment's and each submitter's own, which carries an extension.
  std::optional<Timestamp> due;
  // False if there are no users, as on a rerun, or if one's own date cannot be read.
  bool extensions_known = false;
  // Oldest first, and without those on which the platform failed.
  std::vector<EarlierSubmission> earlier;
  // The times, in seconds, of those that do not count towards the rate limit.
  std::set<std::int64_t> uncounted;
  // For staff: why there is no `created_at`.
  std::string problem;
};

// Never throws for what the file holds or lacks: a value that makes no sense is left out.
Metadata read_metadata(const fs::path& file);

}  // namespace grader
