#include "checks/hash_families/family_extremes.hpp"

#include <hashlab/testing/picture.hpp>
#include <set>

#include "checking/ladder.hpp"
#include "checking/steps.hpp"
#include "checking/swarm.hpp"
#include "checks/hash_families/family_arguments.hpp"
#include "checks/hash_families/family_draws.hpp"
#include "checks/hash_families/family_values.hpp"

namespace grader {

using hashlab::checks::text;

// Under a correct draw, the values are equal with a chance of about 2^-60.
void expect_long_draw(const FamilyModel& model) {
  const auto reproduce = [&] {
    return family_case(model, {"Random random(1);", "const auto h = family->draw(random);",
                               "EXPECT_NE((*h)(1), (*h)(2));"});
  };
  const auto run = [&] {
    hashlab::Random random(1);
    const auto member = model.make()->draw(random);
    if ((*member)(1) != (*member)(2)) return;
    fail({text("A draw from ", model.call, " gave h(1) = h(2); expected two unrelated values."),
          "Does the number of coefficients fit in the type that holds it?"});
  };
  expect_long_run([&] { as_call(model.call + ", its draw() or a drawn member", run); }, reproduce);
}

void expect_generated_values(const FamilyModel& model) {
  const std::vector<Key> keys = generated_keys(model);
  expect_values(model, awkward_members(model, 2), keys);
  expect_draw_in_range(model, keys);
}

void expect_values_at_every_width(const FamilyModel& model) {
  std::set<std::uint64_t> edges(special_numbers().begin(), special_numbers().end());
  for (unsigned shift = 0; shift < 64; ++shift) edges.insert(all_ones >> shift);
  std::set<Coefficients> members;
  for (const std::uint64_t edge : edges) {
    // The edge goes to the even places, to the odd ones, and to all.
    for (const std::size_t spared : {1U, 0U, 2U}) {
      Coefficients c;
      for (const CoefficientRange& range : model.ranges) {
        c.push_back(c.size() % 2 != spared && range.holds(edge) ? edge : range.high);
      }
      members.insert(c);
    }
  }
  expect_values(model, {members.begin(), members.end()},
                {edges.begin(), edges.upper_bound(model.largest_key)});
}

}  // namespace grader
