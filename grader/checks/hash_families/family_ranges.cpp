#include "checks/hash_families/family_ranges.hpp"

#include <algorithm>
#include <bit>
#include <hashlab/testing/picture.hpp>
#include <map>

#include "checking/check.hpp"
#include "checks/hash_families/family_draws.hpp"

namespace grader {

using hashlab::checks::text;

namespace {

// How many places after its lowest a coefficient is in its range.
std::uint64_t place_in(const CoefficientRange& range, std::uint64_t c) {
  return (c - range.low) / range.step;
}

// What went wrong with these places, drawn from 0 to `last`, if anything. Each half, and each value
// of a bit that is tested, has at least a third of the range.
std::string gap_in(const Numbers& places, std::uint64_t last) {
  const auto [least, most] = std::ranges::minmax(places);
  if (least > last / 2) return "always fell in the upper half";
  if (most <= last / 2) return "always fell in the lower half";
  std::uint64_t varied = 0;
  for (const std::uint64_t place : places) varied |= place ^ places.front();
  const int fixed_bit = std::countr_one(varied);
  if (fixed_bit + 1 >= static_cast<int>(std::bit_width(last + 1))) return {};
  return "had a bit that never changed, as if it came from a part";
}

}  // namespace

void expect_ranges_covered(const FamilyModel& model) {
  // A third of a range is missed with a chance below 3e-18.
  constexpr std::size_t count = 100;
  const Draws draws(model, count, model.telling_keys);
  std::vector<Numbers> places(model.ranges.size());
  for (std::size_t draw = 0; draw < count; ++draw) {
    const Coefficients c = coefficients_of(model, draws, draw);
    for (std::size_t i = 0; i < c.size(); ++i) places[i].push_back(place_in(model.ranges[i], c[i]));
  }
  for (std::size_t i = 0; i < places.size(); ++i) {
    const CoefficientRange& range = model.ranges[i];
    if (range.low == range.high) continue;
    const std::string gap = gap_in(places[i], place_in(range, range.high));
    if (gap.empty()) continue;
    fail(
        {text("In ", count, " draws from ", model.call, ", ", model.coefficient_name(i), " ", gap,
              " of its range; expected it to be uniform from ", range.low, " to ", range.high, "."),
         model.draw_hint});
  }
}

// For 70 coefficients below 2^61 - 1, a correct draw fails with a chance of 1e-15.
void expect_coefficients_distinct(const FamilyModel& model) {
  const Coefficients c = coefficients_of(model, Draws(model, 1, model.telling_keys), 0);
  std::map<std::uint64_t, std::size_t> first_with;
  for (std::size_t i = 0; i < c.size(); ++i) {
    const auto [first, is_new] = first_with.emplace(c[i], i);
    if (is_new) continue;
    fail({text("A draw from ", model.call, " had ", model.coefficient_name(first->second), " = ",
               model.coefficient_name(i), " = ", c[i], "; expected two independent numbers."),
          model.draw_hint});
  }
}

}  // namespace grader
