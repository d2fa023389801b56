#include "batch/batch.hpp"

#include <algorithm>
#include <map>

#include "batch/fingerprint.hpp"
#include "report/json.hpp"
#include "report/view.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

// grade() keeps to the assignment's limit. This is for reading the upload, and for a stuck worker.
constexpr double spare_seconds = 300;
constexpr std::size_t longest_reason = 2000;

// A worker sends two messages: one of these words or a result's key, and then a reason or a report.
constexpr std::string_view unusable_word = "unusable";
constexpr std::string_view saved_word = "saved";

Report with_all_checks(Report report, Status status, const std::string& message) {
  for (PartResult& part : report.parts) {
    for (CheckResult& check : part.checks) {
      check.status = status;
      check.message = message;
    }
  }
  return report;
}

Report published(Report report) {
  for (PartResult& part : report.parts) {
    for (CheckResult& check : part.checks) {
      if (check.visibility != Visibility::hidden) check.visibility = Visibility::visible;
    }
  }
  return report;
}

// Workers read and grade. Only the parent writes, so a full disk stops the batch at once.
class BatchRun {
 public:
  BatchRun(const Assignment& assignment, const std::vector<Upload>& uploads,
           const BatchFolder& folder, const BatchOptions& options)
      : assignment_(assignment),
        uploads_(uploads),
        folder_(folder),
        options_(options),
        fingerprint_(grading_fingerprint(assignment, options.grading)),
        results_(uploads, blank_report(assignment)) {
    while (upload_of(progress_.total) < uploads.size()) ++progress_.total;
  }

  ClassResults run() && {
    if (options_.progress) options_.progress(progress_);
    run_tasks({
        .count = progress_.total,
        .at_once = options_.grading.jobs,
        .start = [this](std::size_t task) { return start(task); },
        .run = [this](std::size_t task, const Tasks::Send& send) { work(task, send); },
        .receive = [this](std::size_t task,
                          const std::string& message) { running_[task].said.push_back(message); },
        .finish = [this](std::size_t task, const std::string& failure) { finish(task, failure); },
    });
    return std::move(results_);
  }

 private:
  struct Running {
    Clock::time_point started;
    std::vector<std::string> said;
  };

  std::size_t upload_of(std::size_t task) const {
    return task * options_.shard.count + options_.shard.number - 1;
  }

  Clock::time_point start(std::size_t task) {
    running_[task].started = Clock::now();
    return from_now(Seconds(assignment_.limits.total_seconds + spare_seconds));
  }

  void work(std::size_t task, const Tasks::Send& send) const {
    const Upload& upload = uploads_[upload_of(task)];
    Submission submission;
    try {
      submission = read_upload(upload, assignment_.exercise_ids());
    } catch (const InputError& error) {
      send(unusable_word);
      return send(error.what());
    }
    const std::string key = result_key(fingerprint_, submission);
    const bool forced =
        std::any_of(upload.students.begin(), upload.students.end(),
                    [&](const Student& one) { return options_.regrade.contains(id_key(one.id)); });
    const std::optional<Report> saved = forced ? std::nullopt : folder_.saved(key);
    GradeOptions alone = options_.grading;
    alone.jobs = 1;
    const std::string json = to_json(saved ? *saved : grade(assignment_, submission, alone));
    // A report that cannot be read back is to fail here, where it costs only this upload.
    report_from_json(json);
    send(saved ? saved_word : key);
    send(json);
  }

  void finish(std::size_t task, const std::string& failure) {
    const Running ended = std::move(running_.extract(task).mapped());
    if (!failure.empty()) {
      Report report = with_all_checks(results_.outline, Status::grader_error,
                                      "The grader failed. This is not your fault.");
      report.staff_notes.push_back("Grading failed: " + printable(failure, longest_reason));
      deliver(task, report);
    } else if (ended.said.at(0) == unusable_word) {
      const std::string reason = printable(ended.said.at(1), longest_reason);
      Report report =
          with_all_checks(results_.outline, Status::missing, "The upload could not be graded.");
      report.notes.push_back(reason);
      deliver(task, report, reason);
    } else if (ended.said.at(0) == saved_word) {
      ++progress_.reused;
      deliver(task, report_from_json(ended.said.at(1)));
    } else {
      const Report report = report_from_json(ended.said.at(1));
      if (!report.has_grader_error()) folder_.save(ended.said.at(0), report);
      ++graded_;
      grading_time_ += Clock::now() - ended.started;
      deliver(task, report);
    }
    advance();
  }

  void deliver(std::size_t task, const Report& report,
               const std::optional<std::string>& why_unusable = {}) {
    const Report shown = student_view(options_.publish ? published(report) : report);
    for (const std::size_t index : results_.record(upload_of(task), report, why_unusable)) {
      folder_.write_reports(results_.students[index].report_name, report, shown);
    }
  }

  // Saved results take no time, so the pace is that of the uploads graded in this run.
  void advance() {
    const std::size_t left = progress_.total - ++progress_.done;
    if (graded_ > 0) {
      const auto lanes = std::clamp<std::size_t>(left, 1, options_.grading.jobs);
      progress_.seconds_left =
          grading_time_.count() * static_cast<double>(left) / static_cast<double>(graded_ * lanes);
    }
    if (options_.progress) options_.progress(progress_);
  }

  const Assignment& assignment_;
  const std::vector<Upload>& uploads_;
  const BatchFolder& folder_;
  const BatchOptions& options_;
  std::string fingerprint_;
  ClassResults results_;
  std::map<std::size_t, Running> running_;
  BatchProgress progress_;
  std::size_t graded_ = 0;
  Seconds grading_time_{};
};

}  // namespace

ClassResults grade_class(const Assignment& assignment, const std::vector<Upload>& uploads,
                         const BatchFolder& folder, const BatchOptions& options) {
  prepare_host(assignment, options.grading);
  return BatchRun(assignment, uploads, folder, options).run();
}

}  // namespace grader
