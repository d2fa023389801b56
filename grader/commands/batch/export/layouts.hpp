#pragma once

#include <set>
#include <string>
#include <vector>

#include "batch/export/upload.hpp"

// How each platform lays out a class. Each reader takes the entries of one folder.
namespace grader {

using Entries = std::vector<fs::path>;

// The id_key() of those in the gradebook, if there is one. It settles names with two readings.
using KnownIds = std::set<std::string>;

struct Found {
  std::vector<Upload> uploads;
  Entries left_over;  // those that belong to nobody
};

// submission_<id>/ for each, and submission_metadata.yml.
Found read_gradescope_layout(const Entries& entries, const KnownIds& known);

// Flat: <name>[_LATE]_<user id>_<attachment id>_<file>, or _link.html or _text.html after the user.
Found read_canvas_layout(const Entries& entries, const KnownIds& known);

// <name>_<participant id>_assignsubmission_file, as a folder or as the prefix of flat files.
Found read_moodle_layout(const Entries& entries, const KnownIds& known);

// Flat: <assignment>_<username>_attempt_<time>_<file>, and a receipt that ends in <time>.txt.
Found read_blackboard_layout(const Entries& entries, const KnownIds& known);

// <user id>-<assignment id> - <name> - <time>, as a folder or before " - <file>".
Found read_brightspace_layout(const Entries& entries, const KnownIds& known);

// A folder, a clone or an archive for each student, named by their id after any shared prefix.
Found read_plain_layout(const Entries& entries, const KnownIds& known);

// The start of `names`, up to a `mark`, that leaves the most known ids; or else the longest that
// the most share. Empty if the whole names are the known ids, or if half of them do not share one.
std::string shared_prefix(const std::vector<std::string>& names, std::string_view marks,
                          const KnownIds& known);

// "2026-11-03 18:05" as 20261103180500, for an item's order.
std::uint64_t order_of_time(const std::string& time);

}  // namespace grader
