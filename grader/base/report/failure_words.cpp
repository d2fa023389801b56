// The half of outline.hpp that puts a group of failures into words.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "report/outline.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string what_they_share(const CheckGroup& group) {
  const CheckResult& lead = group.lead();
  const auto all = [&](auto holds) { return std::ranges::all_of(group.checks, holds); };
  const bool alike = all([&](const CheckResult* check) { return check->status == lead.status; });
  const auto function_of = [](const CheckResult* check) {
    return check->places.empty() ? "" : check->places.front().function;
  };
  const std::string function = function_of(&lead);
  if (!alike || lead.status == Status::failed) {
    return function.empty() ? "fail, probably for one reason"
                            : "fail; look first at " + function_text(function);
  }
  const bool in_one_function = !function.empty() && all([&](const CheckResult* check) {
    return function_of(check) == function;
  });
  return (lead.status == Status::crashed ? "crash" : "time out") +
         (in_one_function ? " in " + function_text(function) : "");
}

}  // namespace

std::string failure_heading(const CheckGroup& group) {
  const CheckResult& lead = group.lead();
  const std::string checks = counted_text(group.checks.size(), "check");
  std::string heading = lead.exercise + ": ";
  if (group.checks.size() == 1) {
    heading += lead.title;
    if (lead.status != Status::failed) heading += " (" + status_words(lead.status) + ")";
  } else if (never_ran(lead.status)) {
    heading += status_words(lead.status) + " (" + checks + ")";
  } else {
    heading += checks + " " + what_they_share(group);
  }
  std::ranges::replace(heading, '\n', ' ');  // a function's name is the student's text
  return lead.extra_credit ? heading + " [extra credit]" : heading;
}

std::string lead_introduction(const CheckGroup& group) {
  return "From the check \"" + group.lead().title + "\":";
}

std::string rerun_command(const CheckResult& check) {
  if (!check.is_public || !check.reproduce.empty()) return {};
  if (check.status == Status::passed || never_ran(check.status)) return {};
  return "build/" + check.exercise + "_test --gtest_filter=" +
         (check.kit_test.empty() ? check.id.substr(check.id.find('.') + 1) : check.kit_test);
}

std::string failure_message(const CheckGroup& group) {
  if (!never_ran(group.lead().status)) return group.lead().message;
  std::string text;
  std::set<std::string_view> said = {""};
  for (const CheckResult* check : group.checks) {
    if (said.insert(check->message).second) text += (text.empty() ? "" : "\n") + check->message;
  }
  return text;
}

std::string failure_gist(const CheckGroup& group) {
  constexpr std::size_t longest = 300;
  const std::vector<std::string> lines = split_lines(failure_message(group));
  if (lines.empty()) return {};
  // A compiler says where it was before it says what is wrong.
  const auto error = std::ranges::find_if(lines, [&](const std::string& line) {
    return group.lead().status == Status::build_error && line.find("error: ") != std::string::npos;
  });
  return printable(error == lines.end() ? lines.front() : *error, longest);
}

std::vector<Place> places_to_quote(const CheckResult& check) {
  std::vector<Place> places = check.places;
  std::erase_if(places, [&](const Place& place) {
    const std::string quoted = fmt::format("{}:{}:  {}", place.file, place.line, place.source);
    return check.message.find(quoted) != std::string::npos;
  });
  return places;
}

}  // namespace grader
