#include <bit>
#include <cmath>
#include <hashlab/bloom/bloom_filter.hpp>

#include "tests/worked_examples/chapter.hpp"

namespace grader {
namespace {

using namespace hashlab;

std::unique_ptr<BloomFilter> small_filter(std::size_t hashes) {
  const HashSource source(HashScript{.first = {HashRule::modulo(), HashRule::modulo(7)}});
  return make_two_hash_bloom_filter({.bits = 16, .hashes = hashes}, source);
}

// In order: position i is the bit that a filter with one more function sets besides.
Numbers positions_of(Key key) {
  Numbers positions;
  std::uint64_t before = 0;
  for (std::size_t hashes = 1; hashes <= 3; ++hashes) {
    const auto filter = small_filter(hashes);
    filter->add(key);
    const std::uint64_t fresh = filter->words()[0] & ~before;
    positions.push_back(fresh == 0 ? positions.back() : std::countr_zero(fresh));
    before |= fresh;
  }
  return positions;
}

TEST(WorkedExample, bloom_filter) {
  Chapter chapter;
  const auto filter = small_filter(3);
  const Words& words = filter->words();
  chapter.says("$m = 16$ and $k = 3$");
  chapter.says("$f(x) = x \\bmod 16$ and $g(x) = x \\bmod 7$");
  for (const Key key : {18, 27, 38}) {
    filter->add(key);
    chapter.has_row(written("`add(", key, ")`"), words.hash(key), words.second_hash(key),
                    listed(positions_of(key)));
  }
  for (const Key key : {25, 57}) {
    chapter.has_row(written("`may_contain(", key, ")`"), words.hash(key), words.second_hash(key),
                    listed(positions_of(key)), filter->may_contain(key) ? "yes, wrongly" : "no");
  }
  Numbers bits;
  for (int i = 0; i < 16; ++i) bits.push_back(words[0] >> i & 1);
  EXPECT_EQ(chapter.labels("bits.svg", "cells"), listed(bits));

  const BloomShape shape = bloom_shape(1000, 0.01);
  chapter.says("$n = 1000$ keys and a rate of 0.01,");
  chapter.says("$m = ", shape.bits, "$ and $k = ", shape.hashes, "$, and the predicted rate is ",
               rounded(predicted_rate(shape, 1000), 5), ". That is ",
               rounded(static_cast<double>(shape.bits) / 1000, 2), " bits a key");
  chapter.says("with under ", rounded(std::log2(1 / 0.01), 2), ".");
  chapter.says("Keep $k = ", shape.hashes, "$ but allow only 2 bits a key, and the rate is ",
               rounded(predicted_rate({2000, shape.hashes}, 1000), 2), ".");

  EXPECT_TRUE(filter->may_contain(49));
  chapter.says("for key 49,");
  chapter.says("step is ", words.second_hash(49), ", so its positions are ",
               listed(positions_of(49)), ",");
  chapter.says("remove 38 by");
  EXPECT_EQ(positions_of(38)[0], positions_of(18)[1]);
  chapter.says("Clearing bit ", positions_of(38)[0], " makes the filter deny 18,");
}

}  // namespace
}  // namespace grader
