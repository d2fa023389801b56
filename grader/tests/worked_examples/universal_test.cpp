#include <fmt/core.h>

#include <hashlab/hash_families/universal.hpp>

#include "tests/worked_examples/members.hpp"

namespace grader {
namespace {

using namespace hashlab;

int colliding(const Family& family, const std::vector<Coefficients>& members, Key x, Key y) {
  int count = 0;
  for (const Coefficients& member : members) {
    const Numbers values = values_of(family, member, {x, y});
    count += values[0] == values[1] ? 1 : 0;
  }
  return count;
}

TEST(WorkedExample, universal) {
  Chapter chapter;
  const auto family = make_carter_wegman_family(101, 9);
  chapter.says("$p = 101$ and $m = 9$, and the member with $a = 3$ and $b = 42$");
  for (const Key x : {10, 60, 72}) {
    chapter.has_row(x, values_of(*make_linear_family(101), {3, 42}, {x})[0],
                    values_of(*family, {3, 42}, {x})[0]);
  }
  const auto members = all_coefficients(2, 101, 1);
  const int count = colliding(*family, members, 60, 72);
  EXPECT_EQ(colliding(*family, members, 0, 9), count);
  chapter.says("of the ", members.size(), " members, only ", count, " make them collide. That is ",
               rounded(count / static_cast<double>(members.size()), 3),
               " of the family, against a bound of ", rounded(1.0 / 9, 3), ",");

  const auto dot = make_dot_product_family(7, 2);
  const auto digits = [&](Key x) {
    return listed({values_of(*dot, {1, 0}, {x})[0], values_of(*dot, {0, 1}, {x})[0]});
  };
  chapter.says("Take $m = 7$ and two digits");
  chapter.says("key 23 has the digits (", digits(23), "), and key 40 has (", digits(40), ")");
  chapter.says("(3, 6) they hash to ", listed(values_of(*dot, {3, 6}, {23, 40}), " and "), ".");
  const auto weights = all_coefficients(2, 7);
  chapter.says("under ", colliding(*dot, weights, 23, 40), " of the ", weights.size(), " members");

  const Key a = 0x9E3779B97F4A7C15;
  const auto top = [&](unsigned bits) {
    return values_of(*make_multiply_shift_family(bits), {a}, {3})[0];
  };
  chapter.says(fmt::format("Take 4 bits, and the multiplier `0x{:X}`. For key 3 the", a));
  chapter.says(fmt::format("wraps round to `0x{:X}`", top(64)));
  chapter.says("the value is ", top(4), ".");

  const auto of_seven = all_coefficients(2, 7, 1);
  chapter.says("squares: ", colliding(*make_carter_wegman_family(7, 3), of_seven, 0, 1), " of ",
               of_seven.size(), ",");
  const auto of_five = all_coefficients(2, 5, 1);
  chapter.says("with $p = 5$ and $m = 2$");
  chapter.says("under ", colliding(*make_carter_wegman_family(5, 2), of_five, 1, 3), " of the ",
               of_five.size(), " members");
  chapter.says("key 1 to 4 and key 3 to 0.");
  const Coefficients found = sending(*make_linear_family(5), of_five, {1, 3}, {4, 0}).at(0);
  chapter.says("has $a = ", found[0], "$ and $b = ", found[1], "$");
}

}  // namespace
}  // namespace grader
