#include "checks/bloom/filter_scenarios.hpp"

#include <bit>
#include <hashlab/testing/rules.hpp>

#include "checking/check.hpp"
#include "checking/fills.hpp"
#include "checking/swarm.hpp"
#include "checks/bloom/bloom_formulas.hpp"
#include "checks/bloom/filter_identity.hpp"

namespace grader {
namespace {

std::size_t any_bit_count() {
  const std::uint64_t bits = any_size(1, one_in(4) ? 140000 : 2000);
  switch (sampler().below(4)) {
    case 0:
      return std::bit_ceil(bits);
    case 1:
      return (bits / 64 + 1) * 64 - 1 + sampler().below(3);
    default:
      return bits;
  }
}

FilterPlan any_filter_plan(Functions functions) {
  const hashlab::BloomShape shape{any_bit_count(), any_size(1, one_in(4) ? 80 : 8)};
  return plan_for(functions, shape, any_filter_rule());
}

// Functions with one seed count as equal, so a plan with another rule also gets another seed.
FilterPlan any_companion(FilterPlan plan, std::size_t place, bool mixed) {
  const std::uint64_t other_seed = plan.script.seed + place;
  switch (sampler().below(5)) {
    case 0:
      plan.shape.bits = any_bit_count();
      return plan;
    case 1:
      plan = any_filter_plan(!mixed ? plan.functions : one_in(2) ? Functions::k : Functions::two);
      [[fallthrough]];
    case 2:
      plan.script.seed = other_seed;
      return plan;
    default:
      return plan;
  }
}

// What a random scenario would meet too seldom.
void expect_rare_filters(Functions functions) {
  using enum FilterStep::Kind;
  const FilterPlan plan = plan_for(functions, {193, 70});
  FilterPlan stranger = plan;
  ++stranger.script.seed;
  expect_filter_steps({plan, plan, stranger}, {{flip, 0},
                                               {add, 0, 1},
                                               {add, 1, 1},
                                               {merge, 1},
                                               {merge, 0},
                                               {merge, 2},
                                               {ask, 0},
                                               {ask, 1}});
  // The newer filter is of another kind, and is smaller or larger.
  const Functions other = functions == Functions::k ? Functions::two : Functions::k;
  expect_filter_steps({plan_for(functions, {500, 5}), plan_for(other, {90, 2})},
                      {{add, 1}, {add, 2, 1}, {ask, 1}, {ask, 2, 1}, {ask, 2}, {ask, 1, 1}});
  expect_filter_steps({plan_for(functions, {90, 2}), plan_for(other, {500, 5})},
                      {{add, 1}, {ask, 1}});
  for (const std::size_t m : {1U, 64U, 65U}) {
    expect_filter_steps({plan_for(functions, {m, 2}, hashlab::HashRule::modulo())},
                        {{flip, m - 1}, {add, m - 1}, {ask, m - 1}, {add, 0}, {ask, 0}});
  }
}

HIDDEN_TEST(bloom_filter, generated, 15,
            "both filters and both formulas answer rightly in generated scenarios") {
  const hashlab::checks::Judging answers_only(hashlab::checks::Rules::answers);
  under_each_fill([] {
    for (const Functions functions :
         {Functions::k, Functions::two, one_in(2) ? Functions::k : Functions::two}) {
      expect_generated_filters(functions, true);
    }
    expect_generated_formulas();
  });
  for (const Functions functions : {Functions::k, Functions::two}) {
    expect_rare_filters(functions);
    expect_bloom_identity(functions);
  }
}

}  // namespace

hashlab::HashRule any_filter_rule() {
  switch (sampler().below(8)) {
    case 0:
      return hashlab::HashRule::constant(sampler().pick(special_numbers()));
    case 1:
      return hashlab::HashRule::crowded(any_size(2, 70));
    case 2:
      return hashlab::HashRule::modulo();
    default:
      return hashlab::HashRule::ideal();
  }
}

void expect_generated_filters(Functions functions, bool mixed) {
  using enum FilterStep::Kind;
  std::vector<FilterPlan> plans{any_filter_plan(functions)};
  for (const std::size_t count = sampler().between(1, 3); plans.size() < count;) {
    plans.push_back(any_companion(plans.front(), plans.size(), mixed));
  }
  const std::vector<hashlab::Key> keys = number_pool(any_size(2, 12));
  FilterSteps steps;
  const auto take = [&](FilterStep::Kind kind, std::size_t filter) {
    const std::size_t other = sampler().below(plans.size());
    if (kind != merge) {
      steps.push_back({kind, sampler().pick(keys), filter});
    } else if (plans[filter].functions == plans[other].functions &&
               plans[filter].shape.hashes == plans[other].shape.hashes) {
      steps.push_back({merge, other, filter});
    }
  };
  take(flip, 0);
  for (int phase = 0; phase < 2; ++phase) {
    const std::array kinds{add, add, ask, merge};
    const Mix mix(kinds.size());
    for (int i = 0; i < 10; ++i) {
      const FilterStep::Kind kind = kinds.at(mix.pick());
      take(kind, sampler().below(plans.size()));
    }
  }
  for (std::size_t filter = 0; filter < plans.size(); ++filter) {
    for (const hashlab::Key key : keys) steps.push_back({ask, key, filter});
  }
  expect_filter_steps(plans, steps);
}

}  // namespace grader
