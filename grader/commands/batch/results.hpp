#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "batch/causes.hpp"
#include "batch/export/upload.hpp"
#include "report/report.hpp"
#include "report/sum.hpp"

// What a batch remembers of a class: a few numbers for each student, never their reports.
namespace grader {

enum class Standing {
  graded,
  duplicate,      // graded, but another submission has the same id
  unusable,       // nothing in the upload could be graded: 0 points, and none in the gradebook
  grader_error,   // no score yet; the next run grades it again
  no_submission,  // the mark is from the adjustments alone
};

std::string standing_name(Standing standing);

struct StudentResult {
  Student student;
  std::string report_name;  // safe in a path and in a URL, and unique
  bool late = false;        // by our own count if the times are known, else by the platform's
  Standing standing = Standing::graded;
  std::optional<double> score = {};        // the final one
  std::vector<double> part_scores = {};    // empty if the grader failed
  std::vector<std::string> concerns = {};  // why a person should look
  bool nothing_graded = false;
  MarkSum sum = {};
  // As in the student's report.
  std::optional<LateDeduction> lateness = {};
  std::vector<ManualMark> manual = {};
  std::vector<MarkChange> changes = {};
  bool extended = false;
  std::vector<const FirstCause*> causes = {};  // owned by the ClassResults
};

struct CheckTally {
  std::string title;
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t not_run = 0;  // not written, not handed in, or not compiled
};

class ClassResults {
 public:
  ClassResults(const std::vector<Upload>& uploads, const Report& blank);
  // Not copied, as the students point at its causes.
  ClassResults(ClassResults&&) = default;

  // The indices in `students` of those who share the upload.
  const std::vector<std::size_t>& students_of(std::size_t upload) const {
    return students_of_upload_[upload];
  }

  // What the upload earned, for all who share it.
  void record(std::size_t upload, const Report& report,
              const std::optional<std::string>& why_unusable,
              const std::vector<std::string>& more_concerns = {});

  // Then one student's mark, from their own report.
  void record_mark(std::size_t student, const Report& personal);

  // For a StudentResult. Equal causes are stored once, however many students have them.
  std::vector<const FirstCause*> share(const std::vector<FirstCause>& causes);

  std::size_t count(Standing standing) const;

  // With the items that staff mark.
  double full_marks() const;

  Report outline;                             // the parts and their points
  std::vector<StudentResult> students;        // by id
  std::map<std::string, CheckTally> tallies;  // by check; a group counts once
  std::vector<std::string> notes;             // on lateness and adjustments

 private:
  void tally(const Report& report);

  std::vector<std::vector<std::size_t>> students_of_upload_;
  std::set<FirstCause> causes_;
};

// id, name, score, max_score, status and each part's score. If any report has a sum, then earned,
// late, adjusted, late_days and each manual item.
std::string grades_csv(const ClassResults& results);

}  // namespace grader
