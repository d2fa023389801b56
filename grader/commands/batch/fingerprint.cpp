#include "batch/fingerprint.hpp"

#include <yaml-cpp/yaml.h>

#include "support/digest.hpp"
#include "support/installation_digest.hpp"

namespace grader {
namespace {

// Saved verdicts are scored afresh in each run, so these keys cannot spoil one. Any other may.
std::string text_that_decides_verdicts(const Assignment& assignment) {
  try {
    YAML::Node file = YAML::Load(assignment.text);
    for (const char* key : {"title", "course", "due", "timezone", "late", "rate_limit", "weights",
                            "manual", "visibility", "feedback", "parts", "course_folder"}) {
      file.remove(key);
    }
    return YAML::Dump(file);
  } catch (const YAML::Exception&) {
    return assignment.text;
  }
}

}  // namespace

std::string grading_fingerprint(const Assignment& assignment, const GradeOptions& options) {
  return digest({installation_digest(), course().digest(), text_that_decides_verdicts(assignment),
                 options.seed, options.confined ? "confined" : "open"});
}

std::string result_key(const std::string& fingerprint, const Submission& submission) {
  std::string sum = fingerprint;
  for (const auto& [exercise, solution] : submission.solutions) {
    sum = digest({sum, exercise, solution.problem, solution.untouched ? "stub" : "work"});
    for (const SourceFile& file : solution.files) sum = digest({sum, file.path, file.text});
  }
  for (const std::string& note : submission.notes) sum = digest({sum, note});
  return sum;
}

}  // namespace grader
