#include "gradescope/results.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <nlohmann/json.hpp>

#include "report/outline.hpp"
#include "report/terminal.hpp"
#include "report/view.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

using nlohmann::json;

// In bytes. Gradescope is said to cut an output at 100,000 characters, and it sends old results
// along with every later submission.
constexpr std::size_t longest_output = 20'000;
constexpr std::size_t all_outputs = 1'000'000;

constexpr std::string_view earlier_heading = "\n\nYour last graded submission:\n\n";

// A format is named at each level: the default is HTML, which would eat `vector<int>`.
json head_json(const ResultsHead& head) {
  const json record = {{"format", extra_data_format},
                       {"outcome", outcome_name(head.outcome)},
                       {"uncounted", head.uncounted}};
  return {{"score", head.score},
          {"execution_time", std::llround(head.seconds)},
          {"output", printable(head.summary, longest_output)},
          {"output_format", "text"},
          {"test_output_format", "text"},
          {"test_name_format", "text"},
          {"visibility", "visible"},
          {"stdout_visibility", "hidden"},
          {"extra_data", {{"hashlab", record}}},
          {"tests", json::array()}};
}

std::string results_text(const json& results) {
  return results.dump(1, ' ', false, json::error_handler_t::replace) + "\n";
}

// Padded, so that they are in order as text too.
std::string test_number(std::size_t part, std::size_t check) {
  return fmt::format("{}.{:02}", part + 1, check + 1);
}

std::string output_of(const CheckResult& check, const Report& view,
                      const std::map<std::string, std::string>& numbers) {
  const bool plain = check.status == Status::passed || check.status == Status::failed;
  const std::string heading = plain ? "" : "[" + status_words(check.status) + "]\n";
  if (const auto lead = numbers.find(check.same_cause_as); lead != numbers.end()) {
    return fmt::format("{}Probably for the same reason as test {}. Start there.\n\n{}", heading,
                       lead->second, check_text(check));
  }
  if (!may_show_warnings(check)) return heading + check_text(check);
  return heading + check_text(check, warnings_of(view, check.exercise));
}

json test_json(const CheckResult& check, const std::string& number, const std::string& output) {
  return {{"name", fmt::format("{}: {}{}", check.exercise, check.title,
                               check.extra_credit ? " (extra credit)" : "")},
          {"number", number},
          {"score", check.score},
          {"max_score", check.extra_credit ? 0 : check.max_score},
          {"status", check.status == Status::passed ? "passed" : "failed"},
          {"output", output},
          {"visibility", visibility_names().at(static_cast<std::size_t>(visibility_of(check)))},
          {"extra_data", {{"id", check.id}, {"status", status_name(check.status)}}}};
}

// Gradescope shows the total unless a test is hidden.
void keep_total_hidden(json& tests, const Report& blank) {
  Visibility longest = Visibility::visible;
  for (const PartResult& part : blank.parts) {
    for (const CheckResult& check : part.checks) {
      if (!check.dropped) longest = std::max(longest, visibility_of(check));
    }
  }
  const std::string name = visibility_names().at(static_cast<std::size_t>(longest));
  const auto hides_it = [&](const json& test) {
    return test.contains("visibility") && test["visibility"] == name;
  };
  if (longest == Visibility::visible || std::any_of(tests.begin(), tests.end(), hides_it)) return;
  tests.push_back({{"name", "Hidden checks"},
                   {"score", 0},
                   {"max_score", 0},
                   {"output", "For their results, open your last graded submission."},
                   {"visibility", name}});
}

}  // namespace

std::string results_without_tests(const ResultsHead& head) { return results_text(head_json(head)); }

std::map<std::string, std::string> test_numbers(const Report& report) {
  std::map<std::string, std::string> numbers;
  for (std::size_t p = 0; p < report.parts.size(); ++p) {
    for (std::size_t c = 0; c < report.parts[p].checks.size(); ++c) {
      const CheckResult& check = report.parts[p].checks[c];
      if (!check.dropped) numbers[check.id] = test_number(p, c);
    }
  }
  return numbers;
}

std::string results_with_report(const ResultsHead& head, const Report& report) {
  const Report view = student_view_of_all_checks(report);
  std::size_t count = 1;
  for (const PartResult& part : view.parts) count += part.checks.size();
  const std::size_t room = std::min(longest_output, all_outputs / count);
  const std::map<std::string, std::string> numbers = test_numbers(view);

  json results = head_json(head);
  // Every check of a file that does not compile has the same errors: they are given once.
  std::map<std::pair<Visibility, std::string>, std::string> first_with;
  for (std::size_t p = 0; p < view.parts.size(); ++p) {
    for (std::size_t c = 0; c < view.parts[p].checks.size(); ++c) {
      const CheckResult& check = view.parts[p].checks[c];
      if (check.dropped) continue;
      const std::string number = test_number(p, c);
      std::string output = printable(output_of(check, view, numbers), room);
      if (check.status == Status::build_error) {
        const auto [first, is_new] = first_with.insert({{visibility_of(check), output}, number});
        if (!is_new)
          output = fmt::format("[{}]\nSee {}.", status_words(check.status), first->second);
      }
      results["tests"].push_back(test_json(check, number, output));
      results["tests"].back()["tags"] = json::array({view.parts[p].id});
    }
  }
  return results_text(results);
}

std::string results_repeating(const ResultsHead& head, const EarlierSubmission& earlier,
                              const Report& blank) {
  json results = head_json(head);
  json old = json::parse(earlier.results, nullptr, false);
  if (!old.is_object()) old = json::object();
  // The tests keep the defaults that they were written under, whichever grader wrote them.
  for (const char* key : {"test_output_format", "test_name_format", "visibility"}) {
    if (old.contains(key) && old[key].is_string()) results[key] = old[key];
  }
  if (old.contains("tests") && old["tests"].is_array()) results["tests"] = old["tests"];
  if (old.contains("output") && old["output"].is_string()) {
    std::string summary = old["output"].get<std::string>();
    const std::size_t heading = summary.find(earlier_heading);
    if (!earlier.was_repeat) {
      summary.insert(0, earlier_heading);
    } else {
      summary.erase(0, heading);  // the earlier refusal, or all if nothing was below it
    }
    results["output"] = printable(head.summary + summary, longest_output);
  }
  keep_total_hidden(results["tests"], blank);
  return results_text(results);
}

}  // namespace grader
