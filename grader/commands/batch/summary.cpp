#include "batch/summary.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "batch/feedback_zip.hpp"
#include "batch/index_page.hpp"
#include "batch/similarity.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// The terminal gets the start of a long list, and summary.txt the whole.
class ClassSummary {
 public:
  void add_line(const std::string& label, const std::string& text) {
    const std::string line = fmt::format("{:<10} {}\n", label + ":", text);
    brief += line;
    whole += line;
  }

  void add_list(const std::string& heading, const std::vector<std::string>& items,
                std::size_t most_printed = 20) {
    if (items.empty()) return;
    const std::string start = fmt::format("\n{} ({}):\n", heading, items.size());
    brief += start;
    whole += start;
    for (std::size_t i = 0; i < items.size(); ++i) {
      whole += "  " + items[i] + "\n";
      if (i < most_printed) brief += "  " + items[i] + "\n";
    }
    if (items.size() > most_printed) brief += "  ... the rest are in summary.txt\n";
  }

  std::string brief;
  std::string whole;
};

// A 0 for work that could not be opened would pass for a verdict on it.
Mark gradebook_mark(const StudentResult& result) {
  if (!result.nothing_graded || result.sum.replaced || result.standing == Standing::no_submission) {
    return {result.student, result.score};
  }
  return {result.student, std::nullopt,
          "nothing could be graded. To give a mark, use 'score' in the adjustments"};
}

std::vector<Mark> gradebook_marks(const ClassResults& results) {
  std::vector<Mark> marks;
  marks.reserve(results.students.size());
  for (const StudentResult& result : results.students) marks.push_back(gradebook_mark(result));
  return marks;
}

std::vector<std::string> changed_marks(const ClassResults& results, const EarlierRuns& earlier) {
  std::vector<std::string> changes;
  if (earlier.scores.empty()) return changes;
  std::map<std::string, std::string> gone = earlier.scores;
  const auto or_none = [](const std::string& score) { return score.empty() ? "none" : score; };
  for (const StudentResult& result : results.students) {
    const auto found = earlier.scores.find(id_key(result.student.id));
    const std::string before = found == earlier.scores.end() ? "" : found->second;
    const std::string now = result.score ? points_text(*result.score) : "";
    gone.erase(id_key(result.student.id));
    if (before == now || result.standing == Standing::duplicate) continue;
    changes.push_back(
        fmt::format("{}: {} -> {}", result.student.label(), or_none(before), or_none(now)));
  }
  for (const auto& [id, score] : gone) {
    changes.push_back(
        fmt::format("{}: {} -> none, as they are not in the export", id, or_none(score)));
  }
  return changes;
}

std::vector<std::string> doubts_about(const ClassResults& results) {
  std::vector<std::string> doubts;
  for (const StudentResult& result : results.students) {
    if (result.concerns.empty()) continue;
    std::vector<std::string> firsts;
    firsts.reserve(result.concerns.size());
    for (const std::string& concern : result.concerns)
      firsts.push_back(concern.substr(0, concern.find('\n')));
    doubts.push_back(fmt::format("{}: {}", result.student.label(), fmt::join(firsts, " ")));
  }
  return doubts;
}

}  // namespace

std::string gather_class(const ClassResults& results, const ClassExport& exported,
                         const std::optional<Gradebook>& gradebook, const EarlierRuns& earlier,
                         const std::vector<ExerciseId>& exercises, const BatchFolder& folder) {
  std::set<std::string> report_names;
  for (const StudentResult& result : results.students) report_names.insert(result.report_name);
  const auto filled =
      gradebook ? std::optional(gradebook->fill(gradebook_marks(results))) : std::nullopt;

  ClassSummary summary;
  summary.add_line("Students", std::to_string(results.students.size()));
  summary.add_line("Scores", folder.grades());
  summary.add_line("Overview", folder.index());
  if (filled) {
    // First, or a stop between the two would make our own marks look like the staff's.
    BatchFolder::write(folder.history(), history_json(filled->history));
    BatchFolder::write(folder.gradebook(), filled->bytes);
    summary.add_line("Gradebook",
                     fmt::format("{}, with {} filled in under '{}'", folder.gradebook().string(),
                                 filled->filled, filled->column));
  }
  const std::optional<FeedbackZip> feedback =
      write_feedback_zip(exported, results, folder, gradebook && gradebook->roster().worksheet());
  if (feedback) {
    summary.add_line("Feedback", feedback->file.string() + ", with " +
                                     counted_text(feedback->reports, "report"));
  }
  summary.add_line("Sources",
                   SimilarityFolder(folder.similarity()).finish(report_names, exercises));
  const std::vector<std::string> changes = changed_marks(results, earlier);
  if (changes.empty() && !earlier.scores.empty()) summary.add_line("Changed", "no mark");
  summary.add_list("Marks that changed since the last run", changes, changes.size());
  summary.add_list("Lateness and adjustments", results.notes, results.notes.size());
  if (filled) {
    summary.add_list("Notes on the gradebook", filled->notes);
    summary.add_list("In the sheet, with no submission", filled->without_submission);
    summary.add_list("With a submission, but not in the sheet", filled->not_in_sheet);
  }
  if (feedback) summary.add_list("Notes on the feedback", feedback->notes);
  summary.add_list("Not graded", exported.notes);
  summary.add_list("Needs a human look", doubts_about(results));

  BatchFolder::write_streamed(folder.index(), [&](const ByteSink& sink) {
    write_index_page(results, exported.notes, filled, sink);
  });
  BatchFolder::write(folder.summary(), printable(summary.whole));
  // Last, so that a run that is stopped before here still lists what changed when it goes on.
  BatchFolder::write(folder.grades(), grades_csv(results));
  folder.remove_reports_except(report_names);
  return printable(summary.brief);
}

}  // namespace grader
