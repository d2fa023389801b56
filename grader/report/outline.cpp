#include "report/outline.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <tuple>

#include "report/wording.hpp"

namespace grader {
namespace {

bool is_decimal_digit(char letter) { return letter >= '0' && letter <= '9'; }

// The first "file.cpp:42" in a message; empty if there is none.
std::string source_location_in(const std::string& message) {
  for (std::size_t colon = message.find(':'); colon != std::string::npos;
       colon = message.find(':', colon + 1)) {
    if (!is_decimal_digit(message[colon + 1])) continue;
    const std::size_t start = message.find_last_of(" \n(", colon) + 1;
    const std::size_t end = message.find_first_not_of("0123456789", colon + 1);
    if (message.find('.', start) < colon) return message.substr(start, end - start);
  }
  return {};
}

// One mistake is told with other keys and cells in each check.
std::string without_numbers(std::string text) {
  std::erase_if(
      text, [](char letter) { return is_decimal_digit(letter) || letter == ',' || letter == ' '; });
  return text;
}

// Checks of one exercise with the same status and the same cause are told as one.
std::string cause_of(const CheckResult& check) {
  if (never_ran(check.status)) return {};
  if (check.status == Status::failed) {
    // Each statistic is evidence of its own, and a bare verdict names no cause.
    if (!check.statistics.empty() || check.message.empty()) return check.id;
    return check.hint.empty() ? check.message : without_numbers(check.hint);
  }
  const std::string location = source_location_in(check.message);
  return location.empty() ? without_numbers(check.message) : location;
}

// The check that is easiest to learn from has the shortest reproduction.
void put_clearest_first(CheckGroup& group) {
  const auto clearest = std::ranges::min_element(group.checks, {}, [](const CheckResult* check) {
    return std::tuple(check->message.empty(), check->reproduce.empty(),
                      std::ranges::count(check->reproduce, '\n'));
  });
  std::rotate(group.checks.begin(), clearest, clearest + 1);
}

template <typename Cause>
std::vector<CheckGroup> group_checks(const Report& report, bool passed, Cause cause) {
  std::vector<CheckGroup> groups;
  std::map<std::tuple<std::string, Status, std::string>, std::size_t> places;
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      if (check.dropped || (check.status == Status::passed) != passed) continue;
      const auto [place, is_new] =
          places.try_emplace({check.exercise, check.status, cause(check)}, groups.size());
      if (is_new) groups.emplace_back();
      groups[place->second].checks.push_back(&check);
    }
  }
  return groups;
}

double group_points(const CheckGroup& group, double CheckResult::*points) {
  std::int64_t hundredths = 0;
  for (const CheckResult* check : group.checks) hundredths += to_hundredths(check->*points);
  return static_cast<double>(hundredths) / 100;
}

}  // namespace

double CheckGroup::score() const { return group_points(*this, &CheckResult::score); }

double CheckGroup::max_score() const { return group_points(*this, &CheckResult::max_score); }

bool CheckGroup::was_attempted() const {
  return lead().status != Status::not_implemented && lead().status != Status::missing;
}

bool never_ran(Status status) {
  return status != Status::passed && status != Status::failed && status != Status::crashed &&
         status != Status::timeout;
}

std::vector<CheckGroup> failures_by_cause(const Report& report) {
  std::vector<CheckGroup> groups = group_checks(report, false, cause_of);
  for (CheckGroup& group : groups) put_clearest_first(group);
  std::stable_partition(groups.begin(), groups.end(), std::mem_fn(&CheckGroup::was_attempted));
  return groups;
}

std::vector<CheckGroup> passes_by_exercise(const Report& report) {
  return group_checks(report, true, [](const CheckResult&) { return std::string(); });
}

std::string failure_heading(const CheckGroup& group) {
  const CheckResult& lead = group.lead();
  std::string heading = lead.exercise + ": ";
  if (never_ran(lead.status) && group.checks.size() > 1) {
    heading += status_words(lead.status) + " (" + counted_text(group.checks.size(), "check") + ")";
  } else {
    std::string aside = lead.status == Status::failed ? "" : status_words(lead.status);
    if (group.checks.size() > 1) {
      aside += (aside.empty() ? "" : ", ") + counted_text(group.checks.size(), "check");
    }
    heading += lead.title + (aside.empty() ? "" : " (" + aside + ")");
  }
  return lead.extra_credit ? heading + " [extra credit]" : heading;
}

std::string rerun_command(const CheckResult& check) {
  if (!check.is_public || !check.reproduce.empty()) return {};
  if (check.status == Status::passed || never_ran(check.status)) return {};
  return "build/" + check.exercise +
         "_test --gtest_filter=" + check.id.substr(check.id.find('.') + 1);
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

}  // namespace grader
