#include <fmt/core.h>

#include <hashlab/hash_families/independent.hpp>

#include "tests/worked_examples/members.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, independent) {
  Chapter chapter;
  Coefficients tables(2048);
  tables[0] = 5, tables[1] = 12, tables[256] = 9, tables[257] = 3;
  chapter.says("Take 4 bits");
  chapter.says("start with 5, 12 and the next table with 9, 3.");
  const auto hash = make_tabulation_family(4)->member(tables);
  Key parity = 0;
  for (const Key key : {0x0000, 0x0001, 0x0100, 0x0101}) {
    chapter.has_row(fmt::format("`0x{:04X}`", key),
                    written(tables[key % 256], " XOR ", tables[256 + key / 256]), (*hash)(key));
    parity ^= (*hash)(key);
  }
  chapter.says("four values is ", parity, ",");
  EXPECT_EQ(chapter.labels("tabulation.svg", "table"), "5, 12, 9, 3");
  EXPECT_EQ(chapter.labels("tabulation.svg", "value"), written((*hash)(0x0100)));

  const auto family = make_polynomial_family(7, 7, 3);
  const auto members = all_coefficients(3, 7);
  const Numbers values = values_of(*family, {2, 0, 5}, {1, 2, 3});
  chapter.says("$p = m = 7$ and $k = 3$. The coefficients (2, 0, 5),");
  chapter.says("keys 1, 2, 3 to ", listed(values), ". Of the ", members.size(),
               " members, exactly ", sending(*family, members, {1, 2, 3}, values).size(), " does");

  chapter.says("$p = m = 5$ and $k = 2$");
  chapter.says("both key 1 and key 3 to 4.");
  const auto lines = make_polynomial_family(5, 5, 2);
  chapter.says("are (", listed(sending(*lines, all_coefficients(2, 5), {1, 3}, {4, 4}).at(0)), ")");
}

}  // namespace
}  // namespace grader
