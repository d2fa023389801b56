#include "report/html.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "report/band.hpp"
#include "report/outline.hpp"
#include "report/replay_view.hpp"
#include "report/sum.hpp"
#include "report/wording.hpp"

namespace grader {
namespace {

std::string percent_text(std::optional<double> place) {
  return place ? fmt::format("{:.1f}%", *place) : "";
}

PageData statistic_data(const Statistic& statistic) {
  const StatisticWords words = statistic_words(statistic);
  const BandLayout layout = lay_out_band(statistic);
  return {.text = {{"name", statistic.name},
                   {"observed", words.observed},
                   {"expected", words.expected},
                   {"law", words.law},
                   {"band", words.band},
                   {"verdict", words.verdict},
                   {"trials", counted_text(statistic.trials, "trial")},
                   {"band_x", percent_text(layout.low)},
                   {"band_width", percent_text(layout.high - layout.low)},
                   {"observed_x", percent_text(layout.observed)},
                   {"expected_x", percent_text(layout.expected)},
                   {"law_x", percent_text(layout.law)}}};
}

std::vector<PageData> note_list(const std::vector<std::string>& notes) {
  std::vector<PageData> list;
  list.reserve(notes.size());
  for (const std::string& note : notes) list.push_back({.text = {{"note", note}}});
  return list;
}

PageData place_data(const Place& place, const std::string& words) {
  return {
      .text = {{"words", words}, {"line", std::to_string(place.line)}, {"source", place.source}}};
}

bool belongs_to(const CheckGroup& group, const PartResult& part) {
  return std::ranges::any_of(part.checks,
                             [&](const CheckResult& check) { return &check == &group.lead(); });
}

class HtmlWriter {
 public:
  explicit HtmlWriter(const Report& report)
      : report_(report), failures_(failures_by_cause(report)) {}

  std::string write() && {
    const std::string title = report_.title.empty() ? "hashlab" : report_.title;
    const MarkSum sum = sum_of(report_);
    const std::string total = score_text(sum.final_score, sum.max_score);
    PageData page{.text = {{"title", title},
                           {"total", total},
                           {"byline", byline_text(report_)},
                           {"unmarked", unmarked_text(report_)},
                           {"withheld", withheld_text(report_)},
                           {"seed", report_.seed.value_or("")}},
                  .lists = {{"notes", note_list(notes_for_everyone(report_))},
                            {"staff_notes", note_list(report_.staff_notes)}}};
    for (const PartResult& part : report_.parts) page.lists["parts"].push_back(part_data(part));
    for (const SumLine& line : sum_lines(report_)) {
      page.lists["sum"].push_back(
          {.text = {{"label", line.label}, {"points", line.points}, {"reason", line.reason}}});
    }
    page.flags["any_sum"] = has_sum(report_);
    for (const CheckGroup* group : first_fixes(failures_)) {
      page.lists["first"].push_back(first_fix_data(*group));
    }
    for (const CheckGroup& group : failures_) page.lists["failures"].push_back(failure_data(group));
    for (const CheckGroup& group : passes_by_exercise(report_)) {
      page.lists["exercises"].push_back(passes_data(group));
      page.flags["any_statistics"] |= page.lists["exercises"].back().lists.contains("measured");
    }
    page.flags["any_first"] = page.lists.contains("first");
    page.flags["any_passed"] = page.lists.contains("exercises");
    return html_page(title + ": " + total, fill_template(read_template("report.html"), page),
                     read_template("report.css") + replays_.style(), replays_.script());
  }

 private:
  std::string number_of(const CheckGroup& group) const {
    return std::to_string(&group - failures_.data() + 1);
  }

  PageData first_fix_data(const CheckGroup& group) const {
    PageData data{.text = {{"number", number_of(group)},
                           {"heading", failure_heading(group)},
                           {"points", score_text(group.score(), group.max_score())},
                           {"gist", failure_gist(group)}}};
    if (const std::vector<Place>& places = group.lead().places; !places.empty()) {
      data.text["place"] = place_text(places.front());
    }
    return data;
  }

  PageData part_data(const PartResult& part) const {
    const auto counted = std::ranges::count(part.checks, false, &CheckResult::dropped);
    const auto passed = std::ranges::count_if(part.checks, [](const CheckResult& check) {
      return check.status == Status::passed && !check.dropped;
    });
    const double share = part.max_score() > 0 ? std::min(1.0, part.score() / part.max_score()) : 0;
    const auto failure = std::ranges::find_if(
        failures_, [&](const CheckGroup& group) { return belongs_to(group, part); });
    const bool failed = failure != failures_.end();
    return {.text = {{"name", part.title.empty() ? part.id : part.title},
                     {"points", score_text(part.score(), part.max_score())},
                     {"share", percent_text(100 * share)},
                     {"passed", counted == 0 ? "" : fmt::format("{} of {}", passed, counted)},
                     {"hidden", part.withheld_points > 0 ? points_text(part.withheld_points) : ""},
                     {"failure", failed ? number_of(*failure) : ""}}};
  }

  // All that there is to say about one check.
  std::string details(const CheckResult& check, const std::string& message,
                      const std::vector<Place>& warnings = {}) const {
    // From the first indented line on, a message quotes code or values.
    const bool verbatim = check.status == Status::build_error;
    const std::size_t prose = verbatim ? 0 : std::min(message.find("\n "), message.size());
    PageData data{
        .text = {
            {"message", message.substr(0, prose)},
            {"quoted", verbatim ? message : message.substr(std::min(prose + 1, message.size()))},
            {"rerun", rerun_command(check)},
            {"hint", check.hint},
            {"picture", check.picture},
            {"reproduce", check.reproduce}}};
    for (const Place& place : places_to_quote(check)) {
      data.lists["places"].push_back(place_data(place, place_text(place)));
    }
    for (const Place& place : warnings) {
      data.lists["places"].push_back(place_data(place, warning_text(place)));
    }
    for (const Statistic& statistic : check.statistics) {
      data.lists["statistics"].push_back(statistic_data(statistic));
    }
    return fill_template(check_template_, data);
  }

  PageData check_data(const CheckResult& check) const {
    return {.text = {{"name", check.title},
                     {"id", check.id},
                     {"points", score_text(check.score, check.max_score)},
                     {"details", details(check, check.message)}}};
  }

  std::string replay_of(const CheckResult& check, bool unfolded) {
    std::optional<PageData> data = replays_.embed(check.replay);
    if (!data) return {};
    data->flags["open"] = unfolded;
    return fill_template(read_template("replay.html"), *data);
  }

  PageData failure_data(const CheckGroup& group) {
    const CheckResult& lead = group.lead();
    // Only the page's first replay starts unfolded, as each fills a screen.
    const std::string replay = replay_of(lead, &group == failures_.data());
    PageData data{
        .text = {{"section", opens_section(failures_, group) ? section_heading(group) : ""},
                 {"number", number_of(group)},
                 {"heading", failure_heading(group)},
                 {"introduction", group.has_followers() ? lead_introduction(group) : ""},
                 {"id", never_ran(lead.status) ? "" : lead.id},
                 {"points", score_text(group.score(), group.max_score())},
                 {"details", details(lead, failure_message(group), group.warnings)},
                 {"replay", replay}}};
    if (group.has_followers()) {
      data.text["other_count"] = counted_text(group.checks.size() - 1, "more check");
    }
    // One replay is enough to show a cause.
    bool replayed = !replay.empty();
    for (std::size_t i = 1; group.has_followers() && i < group.checks.size(); ++i) {
      PageData& other = data.lists["others"].emplace_back(check_data(*group.checks[i]));
      other.text["replay"] = replayed ? "" : replay_of(*group.checks[i], true);
      replayed = replayed || !other.text["replay"].empty();
    }
    return data;
  }

  PageData passes_data(const CheckGroup& group) const {
    // Out of the whole exercise, or one with failures would seem to have full marks.
    CheckGroup whole = group;
    for (const CheckGroup& failure : failures_) {
      if (failure.lead().exercise != group.lead().exercise) continue;
      whole.checks.insert(whole.checks.end(), failure.checks.begin(), failure.checks.end());
    }
    PageData data{.text = {{"name", group.lead().exercise},
                           {"points", score_text(group.score(), whole.max_score())}},
                  .flags = {{"extra_credit", group.lead().extra_credit},
                            {"in_part", whole.checks.size() > group.checks.size()}}};
    for (const CheckResult* check : group.checks) {
      data.lists[check->statistics.empty() ? "plain" : "measured"].push_back(check_data(*check));
    }
    if (data.lists.contains("plain")) {
      data.text["plain_count"] = counted_text(data.lists["plain"].size(), "check");
    }
    return data;
  }

  const Report& report_;
  std::vector<CheckGroup> failures_;
  ReplayEmbedder replays_;
  std::string check_template_ = read_template("check.html");
};

}  // namespace

std::string to_html(const Report& report) { return HtmlWriter(report).write(); }

}  // namespace grader
