#include "checking/check.hpp"

#include <fmt/core.h>

#include "bulk/memory.hpp"
#include "bulk/steps.hpp"
#include "checking/running.hpp"

namespace grader {
namespace {

std::string figure(const Statistic& statistic, double value) {
  return statistic.is_rate ? fmt::format("{:.3g}%", 100 * value) : fmt::format("{:.4g}", value);
}

}  // namespace

Sampler& sampler() { return running_check().sampler; }

double level() { return running_check().run.level; }

void expect_in_band(const Statistic& statistic, const std::string& hint_if_low,
                    const std::string& hint_if_high) {
  Outcome& outcome = running_check().outcome;
  outcome.statistics.push_back(statistic);
  const bool low = statistic.observed < statistic.low;
  if (outcome.failure || (!low && statistic.observed <= statistic.high)) return;
  const std::string usual = figure(statistic, statistic.expected);
  const std::string limit = figure(statistic, low ? statistic.low : statistic.high);
  outcome.failure = {
      fmt::format("Too {}: {}. It is {}, where a correct solution has {}at {} {}.",
                  low ? "low" : "high", statistic.name, figure(statistic, statistic.observed),
                  usual == limit ? "" : "about " + usual + ", and ", low ? "least" : "most", limit),
      low ? hint_if_low : hint_if_high};
}

std::string test_case(const std::vector<std::string>& headers,
                      const std::vector<std::string>& statements) {
  std::string code;
  for (const std::string& header : headers) code += "#include <hashlab/" + header + ">\n";
  const RunningCheck& check = running_check();
  code += fmt::format("TEST(my_tests, {}_{}) {{\n", check.run.exercise, check.name);
  for (const std::string& statement : statements) code += "  " + statement + "\n";
  return code + "}";
}

std::string literal(std::uint64_t number) {
  return std::to_string(number) + (number > INT32_MAX ? "ULL" : "");
}

void attempt(const std::string& call, const std::function<std::string()>& reproduce,
             const std::function<void()>& action) {
  try {
    action();
  } catch (...) {
    Failure failure = explain(std::current_exception());
    if (failure.status == Status::not_implemented) throw;
    if (failure.status != Status::failed) failure.message = "In " + call + ": " + failure.message;
    if (failure.reproduce.empty()) failure.reproduce = reproduce();
    fail(std::move(failure));
  }
}

void expect_no_leak(const std::function<void()>& use) {
  // The first use may fill what lasts for the whole program, such as an output buffer.
  use();
  const std::uint64_t before = allocated_bytes();
  use();
  const std::uint64_t after = allocated_bytes();
  if (after <= before) return;
  fail(
      {fmt::format("{} bytes were still allocated after everything had been destroyed; expected 0.",
                   after - before),
       "Does every `new` have an owner that deletes it, also when you erase, grow or rebuild?"});
}

void restart_solution() {
  RunningCheck& check = running_check();
  if (!check.run.restart) return;
  const std::optional<Failure> last = check.run.pending_failure();
  check.has_hung = check.has_hung || (last && last->status == Status::timeout);
  check.run.restart();
  // The check has failed, and what follows only looks for a short reproduction.
  if (check.has_hung) set_step_budget(usual_step_budget / 20);
  if (check.fill_byte) fill_new_memory_with(*check.fill_byte);
}

}  // namespace grader
