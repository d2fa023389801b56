// This program holds the kit's arithmetic as a compiler without __int128, such as Microsoft's,
// builds it.

#include <gtest/gtest.h>

#include <hashlab/arithmetic.hpp>
#include <random>

namespace hashlab {
namespace {

TEST(WithoutInt128, ProductsAgreeWithThoseOf128Bits) {
  __extension__ using Exact = unsigned __int128;
  std::vector<std::uint64_t> numbers{0,           1,           2,          0xffffffff,
                                     0x100000000, mersenne_61, 1ULL << 63, ~0ULL};
  std::mt19937_64 random(1);
  for (int shift = 0; shift < 64; shift += 3) numbers.push_back(random() >> shift);
  for (const std::uint64_t a : numbers) {
    for (const std::uint64_t b : numbers) {
      const Wide wide = mul_wide(a, b);
      ASSERT_TRUE((Exact{wide.high} << 64 | wide.low) == Exact{a} * b) << a << " * " << b;
      for (const std::uint64_t m : numbers) {
        if (m == 0) continue;
        ASSERT_TRUE(mul_mod(a, b, m) == Exact{a} * b % m) << a << " * " << b << " mod " << m;
      }
    }
  }
}

TEST(WithoutInt128, LargePrimesAreStillFound) {
  EXPECT_EQ(next_prime(mersenne_61 - 20), mersenne_61);
  EXPECT_FALSE(is_prime(3825123056546413051));  // passes the test for the first nine bases
}

}  // namespace
}  // namespace hashlab
