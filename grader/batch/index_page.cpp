#include "batch/index_page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "report/page.hpp"
#include "report/wording.hpp"

namespace grader {
namespace {

using Items = std::vector<PageData>;

// A list, and a flag "any_<name>" for its heading.
void add_items(PageData& page, const std::string& name, Items items) {
  page.flags["any_" + name] = !items.empty();
  page.text[name + "_count"] = std::to_string(items.size());
  page.lists[name] = std::move(items);
}

Items sentence_items(const std::vector<std::string>& sentences) {
  Items items;
  for (const std::string& sentence : sentences) items.push_back({.text = {{"sentence", sentence}}});
  return items;
}

std::string percent_of(double share, double whole) {
  return fmt::format("{:.0f}", whole > 0 ? 100 * share / whole : 0);
}

void add_distribution(PageData& page, const ClassResults& results) {
  std::vector<double> scores;
  for (const StudentResult& result : results.students) {
    if (result.score) scores.push_back(*result.score);
  }
  page.flags["any_scores"] = !scores.empty();
  if (scores.empty()) return;
  std::sort(scores.begin(), scores.end());
  const std::size_t count = scores.size();
  const double sum = std::accumulate(scores.begin(), scores.end(), 0.0);
  page.text["mean"] = fmt::format("{:.1f}", sum / static_cast<double>(count));
  page.text["median"] = points_text((scores[(count - 1) / 2] + scores[count / 2]) / 2);

  // Tenths of the maximum, and a last bin for full marks.
  const std::int64_t most = std::max<std::int64_t>(to_hundredths(results.full_marks()), 1);
  std::array<int, 11> bins{};
  for (const double score : scores) {
    ++bins.at(std::min<std::int64_t>(10 * to_hundredths(score) / most, 10));
  }
  const int tallest = *std::max_element(bins.begin(), bins.end());
  for (std::size_t bin = bins.size(); bin-- > 0;) {
    const std::string range = bin == 10 ? "100%" : fmt::format("{}–{}%", 10 * bin, 10 * bin + 9);
    page.lists["bins"].push_back({.text = {{"range", range},
                                           {"count", std::to_string(bins[bin])},
                                           {"width", percent_of(bins[bin], tallest)}}});
  }
}

Items most_failed_checks(const ClassResults& results) {
  constexpr std::size_t listed = 12;
  std::vector<std::pair<std::string, CheckTally>> checks(results.tallies.begin(),
                                                         results.tallies.end());
  std::stable_sort(checks.begin(), checks.end(),
                   [](const auto& a, const auto& b) { return a.second.failed > b.second.failed; });
  Items items;
  for (const auto& [id, tally] : checks) {
    if (tally.failed == 0 || items.size() == listed) break;
    items.push_back({.text = {{"id", id},
                              {"check", tally.title},
                              {"failed", std::to_string(tally.failed)},
                              {"passed", std::to_string(tally.passed)},
                              {"not_run", std::to_string(tally.not_run)}}});
  }
  return items;
}

PageData student_item(const StudentResult& result) {
  const Student& student = result.student;
  PageData item{.text = {{"id", student.id == student.name ? "" : student.id},
                         {"name", student.name.empty() ? student.id : student.name},
                         {"file", result.report_name},
                         {"score", result.score ? points_text(*result.score) : "–"},
                         {"status", standing_name(result.standing)}},
                .flags = {{"late", result.late}, {"graded", result.standing == Standing::graded}},
                .lists = {{"concerns", sentence_items(result.concerns)}, {"part_scores", {}}}};
  for (const double score : result.part_scores) {
    item.lists["part_scores"].push_back({.text = {{"points", points_text(score)}}});
  }
  return item;
}

void add_students(PageData& page, const ClassResults& results) {
  Items everyone;
  Items doubtful;
  for (const StudentResult& result : results.students) {
    everyone.push_back(student_item(result));
    if (!result.concerns.empty()) doubtful.push_back(everyone.back());
  }
  std::stable_partition(doubtful.begin(), doubtful.end(),
                        [](const PageData& item) { return !item.flags.at("graded"); });
  add_items(page, "students", std::move(everyone));
  add_items(page, "doubtful", std::move(doubtful));
  for (const PartResult& part : results.outline.parts) {
    page.lists["parts"].push_back(
        {.text = {{"part", part.title}, {"points", points_text(part.max_score())}}});
  }
}

void add_gradebook(PageData& page, const FilledGradebook& gradebook) {
  page.flags["has_gradebook"] = true;
  page.text["column"] = gradebook.column;
  page.text["filled"] = std::to_string(gradebook.filled);
  add_items(page, "without_submission", sentence_items(gradebook.without_submission));
  add_items(page, "not_in_sheet", sentence_items(gradebook.not_in_sheet));
  add_items(page, "gradebook_notes", sentence_items(gradebook.notes));
}

}  // namespace

std::string index_page(const ClassResults& results, const std::vector<std::string>& export_notes,
                       const std::optional<FilledGradebook>& gradebook) {
  PageData page{
      .text = {{"title", results.outline.title}, {"max_score", points_text(results.full_marks())}}};
  add_distribution(page, results);
  add_items(page, "checks", most_failed_checks(results));
  add_students(page, results);
  add_items(page, "export_notes", sentence_items(export_notes));
  if (gradebook) add_gradebook(page, *gradebook);

  const fs::path templates = data_dir() / "grader/batch/templates";
  return html_page(results.outline.title + ": the class",
                   fill_template(read_file(templates / "index.mustache"), page),
                   read_file(templates / "index.css"));
}

}  // namespace grader
