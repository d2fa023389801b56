// The same checks for both filters. Those that enforce rules weigh under 30% with the cost and the
// public tests. The others judge only answers, and all end with the identity check.

#include <algorithm>
#include <cmath>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>

#include "bulk/filters.hpp"
#include "checking/keys.hpp"
#include "checking/steps.hpp"
#include "checks/bloom/filter_identity.hpp"
#include "checks/bloom/filter_scenarios.hpp"
#include "statistics/laws.hpp"
#include "statistics/statistic.hpp"

namespace grader {
namespace {

using hashlab::BloomShape;
using hashlab::HashRule;
using hashlab::Key;
using hashlab::checks::CheckedFilter;
using hashlab::checks::Rules;
using hashlab::checks::text;
using enum FilterStep::Kind;

std::vector<Key> some_keys(std::size_t count) {
  return numbers_from(sampler().between(1, 900), count);
}

void append(FilterSteps& steps, FilterStep::Kind kind, const std::vector<Key>& keys,
            std::size_t filter = 0) {
  for (const Key key : keys) steps.push_back({kind, key, filter});
}

// Adds the keys and asks for them, and then asks for the others.
void expect_holds(const FilterPlan& plan, const std::vector<Key>& keys,
                  const std::vector<Key>& others = {}) {
  FilterSteps steps;
  append(steps, add, keys);
  append(steps, ask, keys);
  append(steps, ask, others);
  steps.push_back({wipe, keys.front()});
  expect_filter_steps({plan}, steps);
}

void check_positions(Functions functions) {
  for (const BloomShape shape : {BloomShape{256, 2}, BloomShape{192, 3}, BloomShape{1024, 7}}) {
    expect_holds(plan_for(functions, shape), some_keys(10));
  }
  expect_holds(plan_for(functions, {512, 3}), {0, ~Key{0}, Key{1} << 32, Key{1} << 63});
  // Here a step is 0, or is m once 1 is added.
  expect_holds(plan_for(functions, {128, 4}, HashRule::crowded(2)), some_keys(6), {1000, 1001});
  for (int i = 0; i < 3; ++i) expect_generated_filters(functions, false);
}

void check_answers(Functions functions) {
  for (const BloomShape shape : {BloomShape{128, 3}, BloomShape{320, 5}}) {
    const std::vector<Key> keys = some_keys(8);
    FilterSteps steps;
    append(steps, ask, {0, keys.front()});
    append(steps, add, keys);
    append(steps, ask, numbers_from(1000, 20));
    append(steps, flip, numbers_from(2000, 2));
    steps.push_back({wipe, keys.front()});
    expect_filter_steps({plan_for(functions, shape)}, steps);
  }
}

void check_shared_bits(Functions functions) {
  const Key key = sampler().below(1000);
  expect_holds(plan_for(functions, {128, 3}), {key, key, key + 1, key});
  // Values of 0 and m - 1 make positions coincide, and steps stand still or wrap round.
  for (const HashRule& rule : {HashRule::constant(0), HashRule::crowded(2), HashRule::crowded(5)}) {
    expect_holds(plan_for(functions, {128, 4}, rule), some_keys(6), numbers_from(1000, 4));
  }
  expect_holds(plan_for(functions, {64, 5}), some_keys(25), numbers_from(1000, 5));
}

void check_sizes(Functions functions) {
  for (const std::size_t m : {1U, 2U, 63U, 64U, 65U, 100U, 129U}) {
    expect_holds(plan_for(functions, {m, 1}, HashRule::modulo()), {m - 1, 0, 31, 32, 63},
                 {1, 30, 33, 62});
    expect_holds(plan_for(functions, {m, 3}), some_keys(3));
  }
  expect_holds(plan_for(functions, {1000, 70}), some_keys(2));
  expect_holds(plan_for(functions, {100003, 4}), some_keys(3));
}

void check_union(Functions functions) {
  for (const BloomShape shape : {BloomShape{64, 2}, BloomShape{250, 3}}) {
    const FilterPlan plan = plan_for(functions, shape);
    const std::vector<Key> keys = some_keys(16);
    FilterSteps steps{{merge, 1}};
    append(steps, add, slice(keys, 0, 6));
    append(steps, add, slice(keys, 4, 16), 1);
    steps.insert(steps.end(), {{merge, 1}, {merge, 0}, {add, 1000}, {add, 1001, 1}});
    append(steps, ask, keys);
    steps.push_back({wipe, keys.back()});
    expect_filter_steps({plan, plan}, steps);
  }
}

void check_refused_union(Functions functions) {
  const FilterPlan plan = plan_for(functions, {128, 3});
  std::vector<FilterPlan> others(4, plan);
  ++others[0].script.seed;
  others[1].shape.bits = 64;
  others[2].shape.bits = 256;
  others[3].shape.bits = 127;
  for (const FilterPlan& other : others) {
    expect_filter_steps({plan, other}, {{add, 1}, {add, 2, 1}, {merge, 1}, {wipe, 1}});
  }
}

void check_lifetime(Functions functions) {
  const FilterPlan plan = plan_for(functions, {128, 3});
  const FilterPlan other = plan_for(functions, {320, 2});
  expect_filter_steps({plan, other},
                      {{add, 1}, {add, 2, 1}, {add, 3}, {ask, 1, 1}, {ask, 2}, {wipe, 1}});
  check_refused_union(functions);
  expect_no_leak([&] {
    expect_filter_steps({plan, plan}, {{add, 1}, {ask, 1}, {add, 2, 1}, {merge, 1}});
  });
}

CheckedFilter filled(const FilterPlan& plan, const std::vector<Key>& keys) {
  std::optional<CheckedFilter> filter;
  as_call(name_of(plan), [&] { filter.emplace(make_checked(plan)); });
  as_call("add", [&] { add_keys(filter->unchecked(), keys); });
  return std::move(*filter);
}

double ones_in(const std::vector<bool>& bits) {
  return static_cast<double>(std::count(bits.begin(), bits.end(), true));
}

// Given the bits, the answers for new keys are independent, and their chance is known exactly.
RateLaw false_positive_law(const FilterPlan& plan, CheckedFilter& filter) {
  const std::vector<bool> bits = filter.bits();
  if (plan.functions == Functions::k) {
    return RateLaw::exactly(
        std::pow(ones_in(bits) / static_cast<double>(bits.size()), plan.shape.hashes));
  }
  // The keys so far may fit two step rules, if none of them had g = 0. The law allows for both.
  std::vector<double> rates;
  for (const hashlab::checks::StepRule rule : filter.step_rules()) {
    std::vector<std::uint64_t> steps(filter.step_range());
    for (std::size_t g = 0; g < steps.size(); ++g) steps[g] = step_under(rule, g);
    rates.push_back(progression_rate(bits, plan.shape.hashes, steps));
  }
  const auto [least, most] = std::minmax_element(rates.begin(), rates.end());
  return RateLaw::between(*least, *most);
}

void expect_false_positives(const FilterPlan& plan, std::size_t n) {
  const std::vector<Key> keys = numbers_from(sampler().next() / 2, n);
  CheckedFilter filter = filled(plan, keys);
  filter.check_added(keys);
  const RateLaw law = false_positive_law(plan, filter);
  // Asked one after the other, the keys that were added and then those that were not.
  const std::uint64_t trials = trials_needed(law);
  std::vector<std::uint8_t> answers;
  as_call("may_contain", [&] { answers = ask_keys(filter.unchecked(), keys.front(), n + trials); });
  if (answers.size() != n + trials) fail({"Some answers never arrived."});
  const auto hits = std::count(answers.begin() + static_cast<std::ptrdiff_t>(n), answers.end(), 1);
  Statistic rate = rate_statistic(
      text("false positives, m = ", plan.shape.bits, ", k = ", plan.shape.hashes, ", n = ", n),
      static_cast<std::uint64_t>(hits), trials, law);
  const auto k = static_cast<double>(plan.shape.hashes);
  const double still_zero =
      std::pow(1 - 1 / static_cast<double>(plan.shape.bits), k * static_cast<double>(n));
  rate.law = std::pow(1 - still_zero, k);
  expect_in_band(rate, "Does the answer come from the key's k bits, and from nothing else?",
                 "Does may_contain test all k positions, and need every one of them to be 1?");
  for (std::size_t i = 0; i < answers.size(); ++i)
    filter.check_answer(keys.front() + i, answers[i] != 0);
}

void check_false_positives(Functions functions) {
  // One filter is half full, as is best, and the other is overloaded. Far lower rates would take
  // far more questions.
  expect_false_positives({functions, {512, 3}, {.seed = sampler().next()}}, 118);
  expect_false_positives({functions, {320, 7}, {.seed = sampler().next()}}, 70);
}

STATISTICAL_TEST(bloom_filter, k_hash_fill, 2,
                 "with k functions, a bit stays 0 with probability (1 - 1/m)^(kn)") {
  constexpr BloomShape shape{512, 4};
  constexpr std::size_t n = 90;
  constexpr std::size_t filters = 20;
  double ones = 0;
  for (std::size_t i = 0; i < filters; ++i) {
    const std::vector<Key> keys = numbers_from(sampler().next() / 2, n);
    CheckedFilter filter = filled({Functions::k, shape, {.seed = sampler().next()}}, keys);
    ones += ones_in(filter.bits());
  }
  const IndependentSum law(Variable::from_pmf(occupancy_pmf(shape.hashes * n, shape.bits)),
                           filters);
  expect_in_band(
      mean_statistic(text("bits set, m = ", shape.bits, ", k = ", shape.hashes, ", n = ", n), ones,
                     filters, law),
      "Does each key set k bits, anywhere among all m, and clear none?",
      "Does a key set more than its k bits?");
  expect_holds(plan_for(Functions::k, shape), some_keys(1));
}

struct FilterCheck {
  const char* name;
  unsigned weight;
  Rules rules;
  const char* title;
  void (*body)(Functions);
  bool statistical = false;
};

bool add_checks_of_both_filters() {
  constexpr Rules all = Rules::all;
  constexpr Rules answers = Rules::answers;
  const std::vector<FilterCheck> checks{
      {"positions", 3, all, "add sets just the key's k bits", check_positions},
      {"answers", 5, answers, "may_contain is true exactly if all k bits are 1", check_answers},
      {"shared_bits", 4, answers, "keys can share bits, and be added twice", check_shared_bits},
      {"sizes", 2, all, "every m and k works, and so does every bit of a word", check_sizes},
      {"union", 4, answers, "merge gives the filter of the union", check_union},
      {"refused_union", 2, answers, "merge refuses a filter with other functions",
       check_refused_union},
      {"lifetime", 1, all, "filters share nothing, and nothing leaks", check_lifetime},
      {"false_positives", 2, all, "false positives match the bits that are set",
       check_false_positives, true}};
  for (const Functions functions : {Functions::k, Functions::two}) {
    const std::string count = functions == Functions::k ? "k" : "two";
    for (const FilterCheck& check : checks) {
      add_check({"bloom_filter", text(count, "_hash_", check.name), check.weight,
                 text("with ", count, " functions, ", check.title), check.statistical},
                [functions, check] {
                  const hashlab::checks::Judging judged(check.rules);
                  check.body(functions);
                  expect_bloom_identity(functions);
                });
    }
  }
  return true;
}

[[maybe_unused]] const bool filter_checks_added = add_checks_of_both_filters();

}  // namespace
}  // namespace grader
