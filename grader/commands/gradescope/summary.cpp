#include "gradescope/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "gradescope/results.hpp"
#include "report/outline.hpp"
#include "report/sum.hpp"
#include "report/terminal.hpp"
#include "report/text_layout.hpp"
#include "report/view.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::vector<std::string> points_to_come(const Report& report) {
  constexpr std::array when{"", "shown after the due date", "shown when the grades are published",
                            "never shown, but count towards your grade"};
  std::map<std::pair<Visibility, bool>, double> hidden;
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      if (check.dropped || visibility_of(check) == Visibility::visible) continue;
      hidden[{check.visibility, check.extra_credit}] += check.max_score;
    }
  }
  std::vector<std::string> sentences;
  sentences.reserve(hidden.size());
  for (const auto& [kind, points] : hidden) {
    sentences.push_back(fmt::format("Checks worth {} more points{} are {}.", points_text(points),
                                    kind.second ? " of extra credit" : "",
                                    when.at(static_cast<std::size_t>(kind.first))));
  }
  return sentences;
}

// Short, whatever the student's text is, so that the score below it is never cut off.
std::string first_fix_text(const CheckGroup& group, const std::string& test) {
  constexpr std::size_t longest = 400;
  const CheckResult& lead = group.lead();
  std::string text;
  const auto add = [&](const std::string& line) {
    if (!line.empty()) text += printable(line, longest) + "\n";
  };
  const auto quote = [&](const Place& place, const std::string& words) {
    add(words);
    if (!place.source.empty()) add("  " + place.source);
  };
  add(failure_gist(group));
  if (!lead.places.empty()) quote(lead.places.front(), place_text(lead.places.front()));
  if (!group.warnings.empty()) quote(group.warnings.front(), warning_text(group.warnings.front()));
  if (!lead.hint.empty()) add("Hint: " + lead.hint);
  return printable(failure_heading(group), longest) + "\n" + indented_prose(text, "   ") +
         "   See test " + test + " below.";
}

std::vector<std::string> first_fixes_text(const Report& visible, const Report& whole) {
  const std::vector<CheckGroup> failures = failures_by_cause(visible);
  const std::map<std::string, std::string> tests = test_numbers(whole);
  std::vector<std::string> paragraphs;
  for (const CheckGroup* group : first_fixes(failures)) {
    paragraphs.push_back(fmt::format("{}. {}", paragraphs.size() + 1,
                                     first_fix_text(*group, tests.at(group->lead().id))));
  }
  if (!paragraphs.empty()) paragraphs.insert(paragraphs.begin(), "Fix first:");
  return paragraphs;
}

}  // namespace

std::string graded_summary(const Report& report, const Ruling& ruling) {
  const Report visible = student_view(report);
  const std::vector<std::string> to_come = points_to_come(report);
  std::vector<std::string> paragraphs;
  if (report.has_grader_error()) {
    paragraphs.emplace_back(
        "The grader failed on some checks. That is not your fault, and this score is not final. "
        "Please submit again, and tell the course staff if it happens twice.");
  }
  std::ranges::move(first_fixes_text(visible, report), std::back_inserter(paragraphs));
  std::string table = score_table(visible);
  table.erase(table.find_last_not_of('\n') + 1);
  paragraphs.push_back(table);
  paragraphs.insert(paragraphs.end(), to_come.begin(), to_come.end());
  paragraphs.insert(paragraphs.end(), ruling.notes.begin(), ruling.notes.end());
  if (ruling.deduction_percent > 0 && to_come.empty()) {
    paragraphs.push_back(fmt::format("Score after the deduction: {}.",
                                     score_text(score_after(ruling, report), report.max_score())));
  }
  std::ranges::move(notes_for_everyone(visible), std::back_inserter(paragraphs));
  return fmt::format("{}", fmt::join(paragraphs, "\n\n"));
}

std::string refusal_summary(const std::string& why) {
  return "Your upload could not be graded: " + trim(why) + "\n\nPlease fix that and submit again.";
}

std::string fault_summary() {
  return "The grader failed before it could mark your submission. That is not your fault, and "
         "this 0 is not your grade. Your files and the time of your submission are recorded.\n\n"
         "Please tell the course staff: they can see what happened, and run the grader again.";
}

double score_after(const Ruling& ruling, const Report& report) {
  Report late = report;
  late.late = LateDeduction{ruling.deduction_percent};
  return sum_of(late).final_score;
}

}  // namespace grader
