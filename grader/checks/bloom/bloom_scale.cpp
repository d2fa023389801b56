// Large Bloom filters, and how the cost of a call grows on the way there.

#include <algorithm>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>

#include "bulk/filters.hpp"
#include "checking/cost_trend.hpp"
#include "checking/keys.hpp"
#include "checking/steps.hpp"
#include "checks/bloom/filter_identity.hpp"

namespace grader {
namespace {

using hashlab::Key;
using hashlab::checks::text;

constexpr std::size_t cost_of_merge = 2;  // its place in the list below

std::unique_ptr<hashlab::BloomFilter> unchecked_filter(const FilterPlan& plan) {
  return filter_factory(plan.functions)(plan.shape, hashlab::HashSource(plan.script));
}

std::vector<CallCost> bloom_costs(Functions functions, std::size_t m, std::size_t n) {
  const FilterPlan plan = plan_for(functions, {m, 3});
  const std::string setting = text("with m = ", m, " and ", n, " keys");
  const std::string rule = "a time that depends only on k (B5)";
  std::vector<CallCost> costs;
  as_call(name_of(plan), [&] {
    const auto filter = unchecked_filter(plan);
    const auto other = unchecked_filter(plan);
    costs = {{"A call of add", rule,
              step_cost(setting, n, [&] { add_keys(*filter, numbers_from(1, n)); })},
             {"A call of may_contain", rule,
              step_cost(setting, 64, [&] { ask_keys(*filter, n - 31, 64); })},
             {"For each word, merge", "a time in proportion to m (B5)",
              step_cost(setting, m / 64, [&] { merge_quietly(*other, *filter); })}};
  });
  return costs;
}

CostTrend bloom_trend(Functions functions) {
  return CostTrend({[=] { return bloom_costs(functions, 4096, 64); },
                    [=] { return bloom_costs(functions, 1 << 19, 64); },
                    [=] { return bloom_costs(functions, 1 << 19, 2048); }});
}

// Keys 1 to n go into one filter, which is merged into an empty one.
struct LargeFilter {
  static constexpr std::size_t absent_keys = 1000;
  // At most 1 bit in 32 is set, so more than this has a chance below 1e-35, whatever k is.
  static constexpr std::size_t most_false_positives = absent_keys / 8;

  LargeFilter(Functions functions, std::size_t keys)
      : n(keys), plan(plan_for(functions, {64 * keys + sampler().below(64), 2})) {}

  std::string code() const {
    const std::string making =
        text(" = ", filter_factory_name(plan.functions), "({.bits = ", plan.shape.bits,
             ", .hashes = 2}, HashSource(", plan.script.seed, "));");
    return test_case(
        {"bloom/bloom_filter.hpp"},
        {"using namespace hashlab;", "const auto filter" + making, "const auto merged" + making,
         text("const Key n = ", n, ";"), "for (Key key = 1; key <= n; ++key) filter->add(key);",
         "merged->merge(*filter);", "for (const auto* asked : {filter.get(), merged.get()}) {",
         "  for (Key key = 1; key <= n; ++key) ASSERT_TRUE(asked->may_contain(key)) << key;",
         "  int false_positives = 0;",
         text("  for (Key i = 1; i <= ", absent_keys,
              "; ++i) false_positives += asked->may_contain(n + i);"),
         text("  EXPECT_LE(false_positives, ", most_false_positives, ");"), "}"});
  }

  // The first keys, the last ones, and then some that were never added.
  void expect_answers(const hashlab::BloomFilter& filter, const char* when) const {
    const std::string setting = text("With m = ", plan.shape.bits, " and ", n, " keys", when, ", ");
    const char* hint =
        "Is a position, an index or a count kept in a type that is too narrow for it?";
    const std::size_t count = std::min<std::size_t>(n, 1500);
    for (const Key first : {Key{1}, Key{n + 1 - count}}) {
      const std::vector<std::uint8_t> answers = ask_keys(filter, first, count);
      const auto found = static_cast<Key>(std::ranges::find(answers, 0) - answers.begin());
      if (found == count) continue;
      fail({text(setting, "may_contain(", first + found,
                 ") gave false; expected true, as the key was added."),
            hint});
    }
    const auto hits =
        static_cast<std::size_t>(std::ranges::count(ask_keys(filter, n + 1, absent_keys), 1));
    if (hits <= most_false_positives) return;
    fail({text(setting, hits, " of ", absent_keys,
               " other keys were false positives; expected about 1."),
          hint});
  }

  void expect_right() const {
    const auto reproduce = [this] { return code(); };
    attempt(name_of(plan), reproduce, [this] {
      const auto filter = unchecked_filter(plan);
      const auto merged = unchecked_filter(plan);
      add_keys(*filter, numbers_from(1, n));
      expect_answers(*filter, "");
      merge_quietly(*merged, *filter);
      expect_answers(*merged, ", after a merge");
    });
  }

  std::size_t n;
  FilterPlan plan;
};

void expect_many_positions(Functions functions) {
  using enum FilterStep::Kind;
  using hashlab::HashRule;
  constexpr std::size_t m = 5'000'011;
  constexpr std::size_t k = 1100;
  // With two functions, i * step passes 2^32.
  FilterPlan plan = plan_for(functions, {m, k});
  plan.script.first = {HashRule::ideal(), HashRule::constant(m - 4000)};
  expect_filter_steps({plan}, {{add, 1}, {ask, 1}});
  // Key 2 or key 3 lacks only its last position.
  plan = plan_for(functions, {4096, k}, HashRule::modulo());
  plan.script.first = functions == Functions::k
                          ? std::vector(k - 1, HashRule::constant(0))
                          : std::vector{HashRule::modulo(), HashRule::constant(1)};
  expect_filter_steps({plan}, {{add, 1}, {ask, 2}, {ask, 3}});
}

// Whether small filters set the right bits. If not, a large filter is judged on its answers alone.
// Otherwise one broken rule would cost the marks for answers as well.
bool has_right_positions(Functions functions) {
  const hashlab::checks::Judging positions(hashlab::checks::Rules::layout);
  const std::optional<Failure> failure = failure_of([&] {
    for (const hashlab::BloomShape shape : {hashlab::BloomShape{1001, 20}, {4096, 20}}) {
      const std::vector<Key> keys = numbers_from(1, 8);
      hashlab::checks::CheckedFilter filter = make_checked(plan_for(functions, shape));
      add_keys(filter.unchecked(), keys);
      filter.check_added(keys);
    }
  });
  if (failure && failure->status != Status::failed) fail(*failure);
  return !failure;
}

HIDDEN_TEST(bloom_filter, scale, 13, "filters of millions of bits and 66,000 keys answer rightly") {
  using hashlab::checks::Rules;
  for (const Functions functions : {Functions::k, Functions::two}) {
    const CostTrend trend = bloom_trend(functions);
    // A merge that goes bit by bit is linear too, but may take seconds.
    const bool quick = trend.is_flat() && trend.steps(cost_of_merge) < 1000;
    LargeFilter(functions, quick ? 66000 : 300).expect_right();
    if (trend.is_flat()) {
      const hashlab::checks::Judging rules(has_right_positions(functions) ? Rules::layout
                                                                          : Rules::answers);
      expect_many_positions(functions);
    }
    expect_bloom_identity(functions);
  }
}

HIDDEN_TEST(bloom_filter, cost, 3, "a call takes no longer in a large or a full filter") {
  for (const Functions functions : {Functions::k, Functions::two}) {
    bloom_trend(functions).expect_flat();
    expect_bloom_identity(functions);
  }
}

}  // namespace
}  // namespace grader
