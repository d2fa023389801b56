#include "batch/batch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "batch/final_mark.hpp"
#include "batch/fingerprint.hpp"
#include "batch/similarity.hpp"
#include "report/json.hpp"
#include "report/rescore.hpp"
#include "report/view.hpp"
#include "report/wording.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

// grade() keeps to the assignment's limit. This is for reading the upload, and for a stuck worker.
constexpr double spare_seconds = 300;
constexpr std::size_t longest_reason = 2000;

// A worker sends one of these words or a result's key, and then a reason or a report. After a
// report come the time of the files, the sources, and any concerns about them.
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
    add_notes();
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
    MergedUpload merged;
    try {
      merged = merge_upload(upload, assignment_.exercise_ids());
    } catch (const InputError& error) {
      send(unusable_word);
      return send(error.what());
    }
    const std::string key = result_key(fingerprint_, merged.submission);
    const bool forced =
        std::any_of(upload.students.begin(), upload.students.end(),
                    [&](const Student& one) { return options_.regrade.contains(id_key(one.id)); });
    std::optional<Report> saved = forced ? std::nullopt : folder_.saved(key);
    if (saved) saved = rescored(*saved, results_.outline);
    GradeOptions alone = options_.grading;
    alone.jobs = 1;
    const std::string json = to_json(saved ? *saved : grade(assignment_, merged.submission, alone));
    // A report that cannot be read back is to fail here, where it costs only this upload.
    report_from_json(json);
    send(saved ? saved_word : key);
    send(json);
    send(merged.time);
    send(packed_sources(written_sources(merged.submission)));
    for (const std::string& concern : merged.concerns) send(printable(concern, longest_reason));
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
      const bool is_absence = uploads_[upload_of(task)].is_absence;
      Report report = with_all_checks(
          results_.outline, Status::missing,
          is_absence ? "Nothing was handed in." : "The upload could not be graded.");
      if (!is_absence) report.notes.push_back(reason);
      deliver(task, report, {}, reason);
    } else if (ended.said.at(0) == saved_word) {
      ++progress_.reused;
      deliver(task, report_from_json(ended.said.at(1)), ended.said);
    } else {
      const Report report = report_from_json(ended.said.at(1));
      if (!report.has_grader_error()) folder_.save(ended.said.at(0), report);
      ++graded_;
      grading_time_ += Clock::now() - ended.started;
      deliver(task, report, ended.said);
    }
    advance();
  }

  void deliver(std::size_t task, const Report& report, const std::vector<std::string>& said = {},
               const std::optional<std::string>& why_unusable = {}) {
    const Upload& upload = uploads_[upload_of(task)];
    const auto last = std::ranges::max_element(upload.items, {}, &UploadItem::order);
    const std::string last_time = last == upload.items.end() ? "" : last->time;
    UploadTiming timing =
        timing_of(upload, said.empty() ? last_time : said.at(2), assignment_, options_.adjustments);
    if (timing.lacks_time) ++without_time_;
    if (!said.empty()) timing.concerns.insert(timing.concerns.end(), said.begin() + 4, said.end());
    results_.record(upload_of(task), report, why_unusable, timing.concerns);
    auto sources = said.empty() ? std::vector<SourceFile>() : unpacked_sources(said.at(3));
    for (const std::size_t index : results_.students_of(upload_of(task))) {
      StudentResult& result = results_.students[index];
      const Report own =
          personal_report(report, result.student, timing, assignment_, options_.adjustments);
      results_.record_mark(index, own);
      result.extended = timing.extension.has_value();
      if (timing.lateness) result.late = timing.lateness->days > 0;
      folder_.write_reports(result.report_name, own,
                            student_view(options_.publish ? published(own) : own));
      // Once for a group, whose members would else seem to have copied from each other.
      SimilarityFolder(folder_.similarity()).write(result.report_name, std::exchange(sources, {}));
    }
  }

  void add_notes() {
    std::vector<std::string>& notes = results_.notes = options_.adjustments.notes;
    if (assignment_.late && !assignment_.due) {
      notes.emplace_back(
          "The assignment file has a late policy but no 'due', so there is no time "
          "to go by, and nothing is deducted.");
    }
    if (without_time_ > 0) {
      notes.push_back(fmt::format(
          "There is no time to go by for {}, so nothing is deducted for lateness. Give times under "
          "'submitted' in the adjustments, or Moodle's worksheet as --gradebook.",
          counted_text(without_time_, "submission")));
    }
    for (std::size_t item = 0; item < assignment_.manual.size(); ++item) {
      const auto unmarked = std::ranges::count_if(results_.students, [&](const auto& result) {
        return !result.sum.replaced && item < result.manual.size() && !result.manual[item].score;
      });
      if (unmarked == 0) continue;
      notes.push_back(fmt::format("'{}' has no mark yet for {}, whose totals are without it.",
                                  assignment_.manual[item].name,
                                  counted_text(unmarked, "student")));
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
  std::size_t without_time_ = 0;
  Seconds grading_time_{};
};

}  // namespace

ClassResults grade_class(const Assignment& assignment, const std::vector<Upload>& uploads,
                         const BatchFolder& folder, const BatchOptions& options) {
  prepare_host(assignment, options.grading);
  return BatchRun(assignment, uploads, folder, options).run();
}

}  // namespace grader
