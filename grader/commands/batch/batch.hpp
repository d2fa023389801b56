#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "batch/class_list.hpp"
#include "batch/folder.hpp"
#include "batch/results.hpp"
#include "engine/engine.hpp"

namespace grader {

// Every `count`th upload, from the `number`th, counting from 1.
struct Shard {
  std::size_t number = 1;
  std::size_t count = 1;
};

struct BatchProgress {
  std::size_t total = 0;  // uploads in this shard
  std::size_t done = 0;
  std::size_t reused = 0;  // of those done: found among the saved results
  std::optional<double> seconds_left = {};
};

struct BatchOptions {
  GradeOptions grading;  // its `jobs` is how many uploads are graded at once
  Shard shard = {};
  std::set<std::string> regrade = {};  // the id_key() of students whose saved result is not used
  bool publish = false;  // students also see the checks that wait for a due date or publication
  ClassAdjustments adjustments = {};
  std::function<void(const BatchProgress&)> progress = {};
};

// Grades the shard's uploads that have no saved result, and writes each one's reports as it ends.
// Throws if the folder cannot be written or the host cannot grade, but never because of an upload.
ClassResults grade_class(const Assignment& assignment, const std::vector<Upload>& uploads,
                         const BatchFolder& folder, const BatchOptions& options);

}  // namespace grader
