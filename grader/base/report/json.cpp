#include "report/json.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>

#include "report/sum.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

using Json = nlohmann::ordered_json;
using Names = std::vector<std::string>;

constexpr int report_format = 1;

// In the order of the enumeration.
Names status_names() {
  Names names;
  for (int i = 0; i <= static_cast<int>(Status::grader_error); ++i) {
    names.push_back(status_name(static_cast<Status>(i)));
  }
  return names;
}

// 96 rather than 96.0, and 0.3 rather than 0.30000000000000004.
Json write_points(double points) {
  const std::int64_t hundredths = to_hundredths(points);
  if (hundredths % 100 == 0) return hundredths / 100;
  return from_hundredths(hundredths);
}

// JSON has neither infinity nor NaN. An open end of a band stays a number that compares rightly.
Json write_figure(double figure) {
  constexpr double largest = std::numeric_limits<double>::max();
  if (std::isnan(figure)) return nullptr;
  return std::clamp(figure, -largest, largest);
}

Json write_statistic(const Statistic& statistic) {
  Json json;
  json["name"] = statistic.name;
  json["observed"] = write_figure(statistic.observed);
  json["expected"] = write_figure(statistic.expected);
  json["low"] = write_figure(statistic.low);
  json["high"] = write_figure(statistic.high);
  json["trials"] = statistic.trials;
  json["is_rate"] = statistic.is_rate;
  if (statistic.law) json["law"] = write_figure(*statistic.law);
  json["false_failure"] = write_figure(statistic.false_failure);
  if (statistic.power) json["power"] = write_figure(*statistic.power);
  return json;
}

template <typename Item>
Json write_list(const std::vector<Item>& items, Json (*write)(const Item&)) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(write(item));
  return list;
}

Json write_place(const Place& place) {
  return {{"file", place.file},
          {"line", place.line},
          {"function", place.function},
          {"role", place.role},
          {"source", place.source}};
}

Json write_warning(const Warning& warning) {
  return {{"exercise", warning.exercise}, {"place", write_place(warning.place)}};
}

Json write_check(const CheckResult& check) {
  Json json;
  json["id"] = check.id;
  json["exercise"] = check.exercise;
  json["title"] = check.title;
  json["status"] = status_name(check.status);
  json["score"] = write_points(check.score);
  json["max_score"] = write_points(check.max_score);
  json["extra_credit"] = check.extra_credit;
  if (check.dropped) json["dropped"] = true;
  json["public"] = check.is_public;
  json["visibility"] = visibility_names().at(static_cast<std::size_t>(check.visibility));
  json["feedback"] = feedback_names().at(static_cast<std::size_t>(check.feedback));
  json["message"] = check.message;
  json["hint"] = check.hint;
  json["picture"] = check.picture;
  json["reproduce"] = check.reproduce;
  json["statistics"] = write_list(check.statistics, write_statistic);
  if (!check.places.empty()) json["places"] = write_list(check.places, write_place);
  if (check.rank > 0) json["rank"] = check.rank;
  if (!check.kit_test.empty()) json["kit_test"] = check.kit_test;
  if (!check.same_cause_as.empty()) json["same_cause_as"] = check.same_cause_as;
  // As text: laid out like the rest, one replay would take thousands of lines.
  if (!check.replay.empty()) json["replay"] = check.replay;
  return json;
}

Json write_part(const PartResult& part) {
  Json json;
  json["id"] = part.id;
  json["title"] = part.title;
  json["score"] = write_points(part.score());
  json["max_score"] = write_points(part.max_score());
  if (part.withheld_points > 0) json["withheld_points"] = write_points(part.withheld_points);
  json["checks"] = write_list(part.checks, write_check);
  return json;
}

Json write_manual(const ManualMark& item) {
  return {{"name", item.name},
          {"score", item.score ? write_points(*item.score) : Json()},
          {"max_score", write_points(item.max_score)},
          {"reason", item.reason}};
}

Json write_change(const MarkChange& change) {
  return {{change.replaces ? "score" : "add", write_points(change.points)},
          {"reason", change.reason}};
}

void write_sum(const Report& report, Json& json) {
  const MarkSum sum = sum_of(report);
  json["sum"] = {{"earned", write_points(sum.earned)},
                 {"late", write_points(-sum.late)},
                 {"adjusted", write_points(sum.adjusted)},
                 {"final", write_points(sum.final_score)}};
  if (!report.manual.empty()) json["manual"] = write_list(report.manual, write_manual);
  if (const auto& late = report.late) {
    json["late"] = {{"days", late->days}, {"percent", late->percent}, {"reason", late->reason}};
  }
  if (!report.changes.empty()) json["adjustments"] = write_list(report.changes, write_change);
}

double read_figure(const Json& json) {
  return json.is_null() ? std::numeric_limits<double>::quiet_NaN() : json.get<double>();
}

template <typename Enum>
Enum read_name(const std::string& name, const Names& names) {
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) throw InputError("the report has an unknown value, \"" + name + '"');
  return static_cast<Enum>(found - names.begin());
}

template <typename Item>
std::vector<Item> read_list(const Json& list, Item (*read)(const Json&)) {
  std::vector<Item> items;
  for (const Json& item : list.get_ref<const Json::array_t&>()) items.push_back(read(item));
  return items;
}

Statistic read_statistic(const Json& json) {
  Statistic statistic{.name = json.at("name"),
                      .observed = read_figure(json.at("observed")),
                      .expected = read_figure(json.at("expected")),
                      .low = read_figure(json.at("low")),
                      .high = read_figure(json.at("high")),
                      .trials = json.at("trials"),
                      .is_rate = json.value("is_rate", false)};
  if (json.contains("law")) statistic.law = read_figure(json["law"]);
  if (json.contains("false_failure")) statistic.false_failure = read_figure(json["false_failure"]);
  if (json.contains("power")) statistic.power = read_figure(json["power"]);
  return statistic;
}

Place read_place(const Json& json) {
  return {.file = json.at("file"),
          .line = json.at("line"),
          .function = json.value("function", ""),
          .role = json.value("role", ""),
          .source = json.value("source", "")};
}

Warning read_warning(const Json& json) {
  return {.exercise = json.at("exercise"), .place = read_place(json.at("place"))};
}

// The middle of "part.exercise.check".
std::string exercise_in(const std::string& id) {
  const std::size_t start = id.find('.') + 1;
  return id.substr(start, id.find('.', start) - start);
}

CheckResult read_check(const Json& json) {
  CheckResult check;
  check.id = json.at("id");
  check.exercise = json.value("exercise", exercise_in(check.id));
  check.title = json.at("title");
  check.status = read_name<Status>(json.at("status"), status_names());
  check.score = json.at("score");
  check.max_score = json.at("max_score");
  check.extra_credit = json.value("extra_credit", false);
  check.dropped = json.value("dropped", false);
  check.is_public = json.value("public", false);
  check.visibility = read_name<Visibility>(json.value("visibility", "visible"), visibility_names());
  check.feedback = read_name<Feedback>(json.value("feedback", "reproduction"), feedback_names());
  check.message = json.value("message", "");
  check.hint = json.value("hint", "");
  check.picture = json.value("picture", "");
  check.reproduce = json.value("reproduce", "");
  if (json.contains("statistics")) check.statistics = read_list(json["statistics"], read_statistic);
  if (json.contains("places")) check.places = read_list(json["places"], read_place);
  check.rank = json.value("rank", 0);
  check.kit_test = json.value("kit_test", "");
  check.same_cause_as = json.value("same_cause_as", "");
  check.replay = json.value("replay", "");
  return check;
}

PartResult read_part(const Json& json) {
  const std::string id = json.at("id");
  return {.id = id,
          .title = json.value("title", id),
          .checks = read_list(json.at("checks"), read_check),
          .withheld_points = json.value("withheld_points", 0.0)};
}

ManualMark read_manual(const Json& json) {
  ManualMark item{.name = json.at("name"),
                  .max_score = json.at("max_score"),
                  .reason = json.value("reason", "")};
  if (!json.at("score").is_null()) item.score = json["score"].get<double>();
  return item;
}

MarkChange read_change(const Json& json) {
  const bool replaces = json.contains("score");
  return {json.at(replaces ? "score" : "add"), replaces, json.value("reason", "")};
}

Report read_report(const Json& json) {
  const int format = json.at("format");
  if (format != report_format) {
    throw InputError(fmt::format("the report has format {}, and this hashlab reads only format {}",
                                 format, report_format));
  }
  Report report{.title = json.value("title", ""),
                .parts = read_list(json.at("parts"), read_part),
                .notes = json.value("notes", Names{}),
                .staff_notes = json.value("staff_notes", Names{})};
  if (json.contains("seed")) report.seed = json["seed"].get<std::string>();
  report.course = json.value("course", "");
  if (json.contains("student")) {
    report.student = ReportOwner{json["student"].at("id"), json["student"].at("name")};
  }
  if (json.contains("manual")) report.manual = read_list(json["manual"], read_manual);
  if (json.contains("late")) {
    const Json& late = json["late"];
    report.late = LateDeduction{late.at("percent"), late.at("reason"), late.at("days")};
  }
  if (json.contains("adjustments")) report.changes = read_list(json["adjustments"], read_change);
  if (json.contains("warnings")) report.warnings = read_list(json["warnings"], read_warning);
  return report;
}

}  // namespace

std::string to_json(const Report& report) {
  Json json;
  json["format"] = report_format;
  json["title"] = report.title;
  if (!report.course.empty()) json["course"] = report.course;
  if (const auto& owner = report.student) {
    json["student"] = {{"id", owner->id}, {"name", owner->name}};
  }
  if (report.seed) json["seed"] = *report.seed;
  const MarkSum sum = sum_of(report);
  json["score"] = write_points(sum.final_score);
  json["max_score"] = write_points(sum.max_score);
  if (has_sum(report)) write_sum(report, json);
  if (report.withheld_points() > 0)
    json["withheld_points"] = write_points(report.withheld_points());
  json["notes"] = report.notes;
  if (!report.staff_notes.empty()) json["staff_notes"] = report.staff_notes;
  if (!report.warnings.empty()) json["warnings"] = write_list(report.warnings, write_warning);
  json["parts"] = write_list(report.parts, write_part);
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

Report report_from_json(std::string_view text) {
  try {
    return read_report(Json::parse(to_utf8(text)));
  } catch (const Json::exception& error) {
    throw InputError(std::string("this is not a hashlab report: ") + error.what());
  }
}

}  // namespace grader
