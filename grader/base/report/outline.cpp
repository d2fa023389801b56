#include "report/outline.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <set>
#include <tuple>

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

// The messages about one mistake name different keys and cells in each check.
std::string without_numbers(std::string text) {
  std::erase_if(
      text, [](char letter) { return is_decimal_digit(letter) || letter == ',' || letter == ' '; });
  return text;
}

// For a failure that grading did not rank, as in an older report.
std::string apparent_cause(const CheckResult& check) {
  if (check.message.empty()) return check.id;  // a bare verdict names no cause
  if (check.status == Status::failed) {
    if (!check.statistics.empty()) return check.id;  // each statistic is evidence of its own
    return check.hint.empty() ? check.message : without_numbers(check.hint);
  }
  const std::string location = source_location_in(check.message);
  return location.empty() ? without_numbers(check.message) : location;
}

// Checks of one exercise that have the same cause are shown as one group.
std::string cause_of(const CheckResult& check) {
  if (never_ran(check.status)) return status_name(check.status);
  if (!check.same_cause_as.empty()) return check.same_cause_as;
  return check.rank > 0 ? check.id : status_name(check.status) + " " + apparent_cause(check);
}

int rank_or_last(const CheckResult& check) {
  return check.rank > 0 ? check.rank : std::numeric_limits<int>::max();
}

// Without ranks, the check that is easiest to learn from has the shortest reproduction.
void put_clearest_first(CheckGroup& group) {
  const auto clearest = std::ranges::min_element(group.checks, {}, [](const CheckResult* check) {
    return std::tuple(!check->same_cause_as.empty(), rank_or_last(*check), check->message.empty(),
                      check->reproduce.empty(), std::ranges::count(check->reproduce, '\n'));
  });
  std::rotate(group.checks.begin(), clearest, clearest + 1);
}

enum class FailureSection { to_fix, to_write, not_judged };

FailureSection section_of(const CheckGroup& group) {
  const Status status = group.lead().status;
  if (status == Status::skipped || status == Status::grader_error)
    return FailureSection::not_judged;
  const bool unwritten = status == Status::not_implemented || status == Status::missing;
  return unwritten ? FailureSection::to_write : FailureSection::to_fix;
}

void put_in_order_of_fixing(std::vector<CheckGroup>& groups) {
  std::map<std::string, std::int64_t> lost;  // by exercise
  std::map<std::string, std::size_t> listed;
  for (const CheckGroup& group : groups) {
    listed.try_emplace(group.lead().exercise, listed.size());
    if (section_of(group) != FailureSection::to_fix) continue;
    lost[group.lead().exercise] += to_hundredths(group.max_score() - group.score());
  }
  std::ranges::stable_sort(groups, {}, [&](const CheckGroup& group) {
    const CheckResult& lead = group.lead();
    const FailureSection section = section_of(group);
    return std::tuple(section, lead.extra_credit, lead.status != Status::build_error,
                      section == FailureSection::to_fix ? -lost[lead.exercise] : 0,
                      listed[lead.exercise], rank_or_last(lead));
  });
}

template <typename Cause>
std::vector<CheckGroup> group_checks(const Report& report, bool passed, Cause cause) {
  std::vector<CheckGroup> groups;
  std::map<std::pair<std::string, std::string>, std::size_t> places;
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      if (check.dropped || (check.status == Status::passed) != passed) continue;
      const auto [place, is_new] =
          places.try_emplace({check.exercise, cause(check)}, groups.size());
      if (is_new) groups.emplace_back();
      groups[place->second].checks.push_back(&check);
    }
  }
  return groups;
}

double group_points(const CheckGroup& group, double CheckResult::*points) {
  std::int64_t hundredths = 0;
  for (const CheckResult* check : group.checks) hundredths += to_hundredths(check->*points);
  return from_hundredths(hundredths);
}

}  // namespace

double CheckGroup::score() const { return group_points(*this, &CheckResult::score); }

double CheckGroup::max_score() const { return group_points(*this, &CheckResult::max_score); }

bool CheckGroup::has_followers() const { return checks.size() > 1 && !never_ran(lead().status); }

bool never_ran(Status status) { return status != Status::passed && !ran_and_failed(status); }

std::vector<CheckGroup> failures_by_cause(const Report& report) {
  std::vector<CheckGroup> groups = group_checks(report, false, cause_of);
  for (CheckGroup& group : groups) put_clearest_first(group);
  put_in_order_of_fixing(groups);
  std::set<std::string> warned;
  for (CheckGroup& group : groups) {
    const std::string& exercise = group.lead().exercise;
    if (warned.insert(exercise).second) group.warnings = warnings_of(report, exercise);
  }
  return groups;
}

std::vector<const CheckGroup*> first_fixes(const std::vector<CheckGroup>& failures) {
  constexpr std::size_t most = 3;
  std::multimap<int, const CheckGroup*> by_turn;
  std::map<std::string, int> turns;  // by exercise
  for (const CheckGroup& group : failures) {
    if (section_of(group) != FailureSection::to_fix) continue;
    by_turn.emplace(turns[group.lead().exercise]++, &group);
  }
  std::vector<const CheckGroup*> first;
  for (const auto& [turn, group] : by_turn) {
    if (first.size() < most) first.push_back(group);
  }
  return first;
}

std::string section_heading(const CheckGroup& group) {
  constexpr std::array headings = {"To fix", "Still to write", "Not judged"};
  return headings.at(static_cast<std::size_t>(section_of(group)));
}

bool opens_section(const std::vector<CheckGroup>& failures, const CheckGroup& group) {
  return &*std::ranges::find(failures, section_of(group), section_of) == &group;
}

std::vector<CheckGroup> passes_by_exercise(const Report& report) {
  return group_checks(report, true, [](const CheckResult&) { return std::string(); });
}

std::vector<Place> warnings_of(const Report& report, const std::string& exercise) {
  std::vector<Place> places;
  for (const Warning& warning : report.warnings) {
    if (warning.exercise == exercise) places.push_back(warning.place);
  }
  return places;
}

}  // namespace grader
