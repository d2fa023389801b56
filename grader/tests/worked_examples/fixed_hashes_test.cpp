#include <hashlab/hash_families/fixed_hashes.hpp>

#include "tests/worked_examples/chapter.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(WorkedExample, fixed_hashes) {
  Chapter chapter;
  const Key m = 101, base = 31;
  chapter.says("Take $m = ", m, "$ and base ", base, ".");
  Numbers bytes, steps, values = {sum_hash("stop", m)};
  std::string start;
  for (const char letter : std::string("stop")) {
    bytes.push_back(letter);
    steps.push_back(polynomial_hash(start += letter, base, m));
  }
  chapter.says("`stop` are ", listed(bytes), ".");
  chapter.says("passes through ", listed(steps), ", and");
  for (const std::string word : {"stop", "tops", "pots", "spot"}) {
    values.push_back(polynomial_hash(word, base, m));
    chapter.has_row("`" + word + "`", sum_hash(word, m), xor_hash(word, m), values.back());
  }
  EXPECT_EQ(chapter.labels("anagrams.svg", "values"), listed(values));

  const Numbers keys = {8, 24, 40, 56, 72};
  const auto divided = [&](Key by) {
    Numbers cells;
    for (const Key key : keys) cells.push_back(division_hash(key, by));
    return listed(cells);
  };
  chapter.says("keys ", listed(keys), " by division, first with $m = 16$ and then with $m = 13$");
  chapter.says("gives ", divided(16), ", and the second gives ", divided(13), ".");
  chapter.says("`A` is byte ", int{'A'}, " and `a` is byte ", int{'a'}, ".");
  chapter.says("`Aa` in base ", base, ",");
  for (const char* text : {"Aa", "BB"}) {
    chapter.says("`Aa` and `BB` both come to ", polynomial_hash(text, base, mersenne_61), " ");
  }
}

}  // namespace
}  // namespace grader
