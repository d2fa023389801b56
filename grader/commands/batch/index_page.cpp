#include "batch/index_page.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <numeric>

#include "batch/cause_groups.hpp"
#include "report/page.hpp"
#include "report/wording.hpp"

namespace grader {
namespace {

using Items = std::vector<PageData>;

// The values for a template take tens of kilobytes for each student. So where a list has an item
// for each student, the page's template has only <!--list NAME-->, and the function of that name
// writes the items one at a time. No student's text can imitate the mark, as '<' is escaped.
using LongLists = std::map<std::string, std::function<void(const ByteSink&)>>;

void write_with_lists(std::string_view page, const LongLists& lists, const ByteSink& sink) {
  constexpr std::string_view opening = "<!--list ";
  constexpr std::string_view closing = "-->";
  for (std::size_t mark = page.find(opening); mark != std::string_view::npos;
       mark = page.find(opening)) {
    sink(page.substr(0, mark));
    page.remove_prefix(mark + opening.size());
    const std::string name(page.substr(0, page.find(closing)));
    lists.at(name)(sink);
    page.remove_prefix(name.size() + closing.size());
    if (page.starts_with('\n')) page.remove_prefix(1);
  }
  sink(page);
}

std::string class_template(const std::string& name) {
  return read_data_file("grader/commands/batch/templates/" + name);
}

void add_count(PageData& page, const std::string& name, std::size_t count) {
  page.flags["any_" + name] = count > 0;
  page.text[name + "_count"] = std::to_string(count);
}

// A list, and a flag "any_<name>" for its heading.
void add_items(PageData& page, const std::string& name, Items items) {
  add_count(page, name, items.size());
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

PageData student_link(const StudentResult& result) {
  const std::string name = result.student.full_name();
  return {.text = {{"id", result.student.id == name ? "" : result.student.id},
                   {"name", name.empty() ? result.student.id : name},
                   {"file", result.report_name}}};
}

// Gives each student the tags of their groups, by which the list is narrowed.
std::vector<std::string> add_causes(PageData& page, LongLists& lists, const ClassResults& results) {
  constexpr std::size_t shown_at_once = 10;
  std::vector<std::string> tags(results.students.size());
  const std::vector<CauseGroup> groups = group_by_first_cause(results);
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const CauseGroup& group = groups[i];
    PageData item{.text = {{"tag", fmt::format("cause-{}", i + 1)},
                           {"exercise", group.cause.exercise},
                           {"heading", group.cause.heading},
                           {"example", group.cause.example},
                           {"hint", group.cause.hint},
                           {"count", std::to_string(group.students.size())},
                           {"loss", fmt::format("{:.1f}", group.mean_loss)}}};
    for (const std::size_t index : group.students) tags[index] += " " + item.text["tag"];
    lists[item.text["tag"]] = [&results, members = group.students](const ByteSink& sink) {
      constexpr std::string_view link = R"(<a href="staff/{{file}}.html">{{name}}</a> )";
      for (const std::size_t index : members) {
        sink(fill_template(link, student_link(results.students[index])));
      }
    };
    if (i % shown_at_once == 0 && i <= shown_at_once) {
      page.lists["cause_tables"].push_back(
          {.text = {{"more", i == 0 ? "" : counted_text(groups.size() - i, "more cause")}}});
    }
    page.lists["cause_tables"].back().lists["causes"].push_back(std::move(item));
  }
  return tags;
}

void add_sum(PageData& item, const StudentResult& result) {
  const std::int64_t days = result.lateness ? result.lateness->days : 0;
  item.text["earned"] = result.score ? points_text(result.sum.earned) : "";
  item.text["days_late"] = std::to_string(result.late ? std::max<std::int64_t>(days, 1) : 0);
  item.text["how_late"] = days > 0 ? counted_text(days, "day") : result.late ? "late" : "";
  item.text["deducted"] = result.sum.late > 0 ? points_text(-result.sum.late) : "";
  item.text["adjusted"] = points_text(result.sum.adjusted);
  item.text["change"] =
      result.sum.adjusted == 0 ? "" : (result.sum.adjusted > 0 ? "+" : "") + item.text["adjusted"];
  std::vector<std::string> reasons;
  if (result.extended && result.lateness) reasons.push_back(result.lateness->reason);
  for (const MarkChange& change : result.changes) {
    const std::string start = change.replaces ? "Set to " + points_text(change.points) + ". " : "";
    if (!start.empty() || !change.reason.empty()) reasons.push_back(start + change.reason);
  }
  item.lists["reasons"] = sentence_items(reasons);
}

std::string sum_tags(const StudentResult& result) {
  std::string tags;
  if (result.late) tags += " late";
  if (result.extended || !result.changes.empty()) tags += " adjusted";
  if (result.sum.unmarked > 0) tags += " unmarked";
  return tags;
}

PageData student_item(const StudentResult& result, const Report& outline) {
  PageData item = student_link(result);
  item.text["score"] = result.score ? points_text(*result.score) : "";
  item.text["status"] = standing_name(result.standing);
  item.text["other_names"] = result.student.name + " " + result.student.email;
  item.flags["graded"] = result.standing == Standing::graded;
  item.lists["concerns"] = sentence_items(result.concerns);
  // A cell in every column, or sorting would go by the wrong one.
  Items& cells = item.lists["part_scores"];
  for (std::size_t i = 0; i < outline.parts.size(); ++i) {
    const bool known = i < result.part_scores.size();
    cells.push_back({.text = {{"points", known ? points_text(result.part_scores[i]) : ""}}});
  }
  for (std::size_t i = 0; i < outline.manual.size(); ++i) {
    const auto mark = i < result.manual.size() ? result.manual[i].score : std::nullopt;
    cells.push_back({.text = {{"points", mark ? points_text(*mark) : ""}}});
  }
  add_sum(item, result);
  return item;
}

void add_doubtful(PageData& page, LongLists& lists, const ClassResults& results) {
  std::vector<const StudentResult*> doubtful;
  for (const StudentResult& result : results.students) {
    if (!result.concerns.empty()) doubtful.push_back(&result);
  }
  std::stable_partition(doubtful.begin(), doubtful.end(), [](const StudentResult* result) {
    return result->standing != Standing::graded;
  });
  add_count(page, "doubtful", doubtful.size());
  lists["doubtful"] = [&results, doubtful](const ByteSink& sink) {
    const std::string row = class_template("doubtful_row.mustache");
    for (const StudentResult* result : doubtful) {
      sink(fill_template(row, student_item(*result, results.outline)));
    }
  };
}

void add_students(PageData& page, LongLists& lists, const ClassResults& results,
                  std::vector<std::string> cause_tags) {
  bool has_sums = false;
  for (const std::string tag : {"late", "adjusted", "unmarked"}) {
    const auto count = std::ranges::count_if(results.students, [&](const StudentResult& result) {
      return sum_tags(result).find(tag) != std::string::npos;
    });
    page.text[tag + "_count"] = count == 0 ? "" : std::to_string(count);
    if (tag != "unmarked" && count > 0) has_sums = true;
  }
  page.flags["has_sums"] = has_sums;
  add_count(page, "students", results.students.size());
  lists["students"] = [&results, has_sums, tags = std::move(cause_tags)](const ByteSink& sink) {
    const std::string row = class_template("student_row.mustache");
    for (std::size_t i = 0; i < results.students.size(); ++i) {
      const StudentResult& result = results.students[i];
      PageData item = student_item(result, results.outline);
      item.text["tags"] = tags[i] + sum_tags(result) + (result.concerns.empty() ? "" : " doubtful");
      item.flags["has_sums"] = has_sums;
      sink(fill_template(row, item));
    }
  };
  for (const PartResult& part : results.outline.parts) {
    page.lists["parts"].push_back(
        {.text = {{"part", part.title}, {"points", points_text(part.max_score())}}});
  }
  for (const ManualMark& item : results.outline.manual) {
    page.lists["parts"].push_back(
        {.text = {{"part", item.name}, {"points", points_text(item.max_score)}}});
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

void write_index_page(const ClassResults& results, const std::vector<std::string>& export_notes,
                      const std::optional<FilledGradebook>& gradebook, const ByteSink& sink) {
  PageData page{
      .text = {{"title", results.outline.title}, {"max_score", points_text(results.full_marks())}}};
  page.text["course"] = results.outline.course;
  add_items(page, "class_notes", sentence_items(results.notes));
  add_distribution(page, results);
  add_items(page, "checks", most_failed_checks(results));
  LongLists lists;
  add_students(page, lists, results, add_causes(page, lists, results));
  add_doubtful(page, lists, results);
  add_items(page, "export_notes", sentence_items(export_notes));
  if (gradebook) add_gradebook(page, *gradebook);

  write_with_lists(html_page(results.outline.title + ": the class",
                             fill_template(class_template("index.mustache"), page),
                             class_template("index.css"), class_template("index.js")),
                   lists, sink);
}

}  // namespace grader
