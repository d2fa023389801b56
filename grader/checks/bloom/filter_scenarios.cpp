#include "checks/bloom/filter_scenarios.hpp"

#include <bit>
#include <hashlab/testing/picture.hpp>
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
  FilterPlan other_seed = plan;
  ++other_seed.script.seed;
  expect_filter_steps({plan, plan, other_seed}, {{flip, 0},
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

// The functions share a seed and a range, and differ only in their draws. A solution that does not
// draw from the source may have equal ones, so the merge is wrong only if it loses a key.
void expect_later_draws_refused(Functions functions) {
  using hashlab::checks::text;
  constexpr hashlab::BloomShape shape{1024, 3};
  constexpr hashlab::Key keys = 4;
  const std::uint64_t seed = sampler().below(1000);
  const std::string name = filter_factory_name(functions);
  const auto reproduce = [&] {
    const std::string make =
        text(name, "({.bits = ", shape.bits, ", .hashes = ", shape.hashes, "}, source);");
    return test_case({"bloom/bloom_filter.hpp"},
                     {"using namespace hashlab;", text("const HashSource source(", seed, ");"),
                      "const auto filter = " + make, "const auto other = " + make,
                      text("for (Key key = 0; key < ", keys, "; ++key) other->add(key);"),
                      "EXPECT_THROW(filter->merge(*other), std::invalid_argument);"});
  };
  attempt("merge() of two filters from " + name, reproduce, [&] {
    // Draws in the solution's process do not move a source here, so the second starts further on.
    const hashlab::HashSource source(seed);
    const hashlab::HashSource later({.seed = seed}, functions == Functions::k ? shape.hashes : 2);
    const auto filter = filter_factory(functions)(shape, source);
    const auto other = filter_factory(functions)(shape, later);
    if (!filter || !other) fail({name + " gave a null pointer; expected a filter."});
    for (hashlab::Key key = 0; key < keys; ++key) other->add(key);
    try {
      filter->merge(*other);
    } catch (const std::invalid_argument&) {
      return;
    }
    for (hashlab::Key key = 0; key < keys; ++key) {
      if (filter->may_contain(key)) continue;
      fail(
          {text("merge() accepted a filter that ", name, " made later from the same source, and ",
                "lost its key ", key, "; expected std::invalid_argument."),
           "Does a source give the same function twice? Do you compare the functions themselves?"});
    }
  });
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
    expect_later_draws_refused(functions);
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
