#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "config/course.hpp"
#include "config/timestamp.hpp"

namespace grader {

// When a student sees a check's result. The names are Gradescope's.
enum class Visibility { visible, after_due_date, after_published, hidden };

// How much a student is told about a failed check. Each level includes those before it.
enum class Feedback { verdict, hint, reproduction };

// As the assignment file and the reports spell them, in the order of each enumeration.
std::vector<std::string> visibility_names();
std::vector<std::string> feedback_names();

struct Limits {
  double call_seconds = 3;      // of CPU time or sleep, for one call into the student's code
  unsigned memory_mb = 256;     // of the student's process
  unsigned output_mb = 32;      // printed during one call
  double compile_seconds = 30;  // of CPU time, for one file
  unsigned compile_memory_mb = 600;
  double total_seconds = 240;  // on the clock, for one submission

  // A job compiles and then runs, so it needs the larger of the two memory limits.
  unsigned job_memory_mb() const;
};

struct ExercisePlan {
  ExerciseId id;
  double points = 0;          // a whole number of hundredths
  bool extra_credit = false;  // counts towards the score but not the maximum
  // Of the hidden suite. The public suite is in the student's hands, so it always shows in full.
  Visibility visibility = Visibility::visible;
  Feedback feedback = Feedback::reproduction;
};

struct PartPlan {
  std::string id;
  std::string title;
  std::vector<ExercisePlan> exercises;
};

struct LatePolicy {
  double percent_per_day = 0;  // of the score earned, for each day or part of one
  double max_percent = 100;
  double grace_minutes = 0;
};

// At most that many graded submissions in any such period. On Gradescope only.
struct RateLimit {
  unsigned submissions = 0;
  double hours = 24;
};

// In place of the weight that the check was written with. 0 drops it.
struct CheckWeight {
  std::string check;  // as typed: only the engine knows which checks there are
  double weight = 0;  // a whole number of hundredths
  std::string place;  // "course.yaml:12"
};

// Marked by staff, such as the written questions.
struct ManualItem {
  std::string name;
  double points = 0;
};

struct Assignment {
  std::string title;
  std::optional<std::string> seed;
  Limits limits;
  std::vector<PartPlan> parts;
  std::optional<LatePolicy> late = {};
  std::optional<RateLimit> rate_limit = {};
  std::string course = {};
  std::optional<std::string> timezone = {};  // an IANA name that this host knows
  std::optional<Timestamp> due = {};
  std::vector<CheckWeight> weights = {};
  std::vector<ManualItem> manual = {};

  // The file as read, in UTF-8.
  std::string text;
  // A whole path. load_course() must be called before anything is done with such an assignment.
  std::optional<fs::path> course_folder = {};

  // Of all parts, in order.
  std::vector<ExercisePlan> exercises() const;
  std::vector<ExerciseId> exercise_ids() const;
  // Of the exercises, without extra credit.
  double max_score() const;
  // The same with the manual items.
  double full_marks() const;
};

fs::path default_assignment_file();

// Throws InputError, which names the file, the line and the nearest valid key.
Assignment load_assignment(const fs::path& file);

// The same, from the bytes of a file. Messages call it `name`, and a course folder is found from
// there.
Assignment parse_assignment(std::string_view bytes, const std::string& name);

// An assignment file with that key set, and without its comments.
std::string text_with(const std::string& text, const std::string& key, const std::string& value);

}  // namespace grader
