#include <bit>
#include <hashlab/arithmetic.hpp>

#include "checking/check.hpp"
#include "checking/ladder.hpp"
#include "checking/swarm.hpp"
#include "checks/hash_families/family_arguments.hpp"
#include "checks/hash_families/family_draws.hpp"
#include "checks/hash_families/family_extremes.hpp"
#include "checks/hash_families/family_ranges.hpp"
#include "checks/hash_families/family_scenarios.hpp"
#include "checks/hash_families/family_values.hpp"
#include "statistics/laws.hpp"

namespace grader {
namespace {

using hashlab::mersenne_61;

constexpr std::uint64_t mersenne_31 = 2147483647;
constexpr std::uint64_t prime_above_32_bits = 4294967311;
constexpr Key top_byte_of_61 = Key{0x1f} << 56;

// The families are marked separately, so each has a generated check of its own. Each weighs over a
// tenth of the exercise: that is the least that a wrong value costs.
constexpr unsigned universal_generated_weight = 12;

// How many digits in base m the largest key has.
std::size_t digits_of_a_key(std::uint64_t m) {
  std::size_t digits = 0;
  for (Key rest = all_ones; rest > 0; rest /= m) ++digits;
  return digits;
}

HIDDEN_TEST(universal, linear_values, 2, "a linear member computes (ax + b) mod p") {
  for (const std::uint64_t p : {2U, 3U, 13U}) {
    const FamilyModel model = linear_model(p);
    expect_values(model, all_members(model), all_keys(model));
  }
  expect_awkward_values({linear_model(101), linear_model(10007)});
}

HIDDEN_TEST(universal, linear_large_values, 2,
            "a linear member is exact for primes up to 2^61 - 1") {
  expect_awkward_values({linear_model(101), linear_model(mersenne_31),
                         linear_model(prime_above_32_bits), linear_model(mersenne_61),
                         linear_model(plain_large_prime())});
}

STATISTICAL_TEST(universal, linear_draws, 3, "linear members are drawn uniformly, with a never 0") {
  expect_draws_follow_generator(linear_model(mersenne_61));
  expect_members_equally_likely(linear_model(2));
  expect_members_equally_likely(linear_model(5));
  expect_coefficients_uniform(linear_model(mersenne_61));
  for (const std::uint64_t p : special_primes()) expect_ranges_covered(linear_model(p));
}

STATISTICAL_TEST(universal, linear_collisions, 1,
                 "distinct keys never collide under a linear member") {
  expect_collision_rates(linear_model(7), {{"neighbouring keys", 0, 1, {}}}, RateLaw::exactly(0));
  expect_collision_rates(linear_model(mersenne_61),
                         {{"keys 2^32 apart", 5, 5 + (Key{1} << 32), {}},
                          {"keys 2^31 - 1 apart", 5, 5 + mersenne_31, {}}},
                         RateLaw::exactly(0));
}

HIDDEN_TEST(universal, linear_lifetime, 1,
            "a linear member outlives its family, and nothing leaks") {
  expect_members_stand_alone(linear_model(10007));
}

HIDDEN_TEST(universal, linear_generated, universal_generated_weight,
            "linear members are right for generated primes, coefficients and keys") {
  expect_scenarios_pass([] { return linear_model(any_prime()); });
  for (const std::uint64_t p : special_primes()) expect_generated_values(linear_model(p));
  for (const std::uint64_t p : {plain_large_prime(), mersenne_61})
    expect_values_at_every_width(linear_model(p));
}

HIDDEN_TEST(universal, carter_wegman_values, 2,
            "a Carter-Wegman member computes ((ax + b) mod p) mod m") {
  for (const FamilyModel& model : {carter_wegman_model(5, 3), carter_wegman_model(2, 1),
                                   carter_wegman_model(7, 7), carter_wegman_model(13, 4)}) {
    expect_values(model, all_members(model), all_keys(model));
  }
  expect_awkward_values({carter_wegman_model(10007, 1000)});
}

HIDDEN_TEST(universal, carter_wegman_large_values, 2,
            "a Carter-Wegman member is exact for primes up to 2^61 - 1") {
  const std::uint64_t p = plain_large_prime();
  expect_awkward_values(
      {carter_wegman_model(101, 9), carter_wegman_model(mersenne_31, 1000),
       carter_wegman_model(prime_above_32_bits, 1024),
       carter_wegman_model(mersenne_61, mersenne_61), carter_wegman_model(mersenne_61, 1000003),
       carter_wegman_model(p, std::uint64_t{1} << 40), carter_wegman_model(p, p - 1)});
}

STATISTICAL_TEST(universal, carter_wegman_whole_family, 1,
                 "of all Carter-Wegman members, at most one in m makes a pair collide") {
  const Key x = sampler().below(92);
  expect_colliding_members(carter_wegman_model(101, 9), {x, x + 9},
                           carter_wegman_collision(101, 9));
}

STATISTICAL_TEST(universal, carter_wegman_draws, 3,
                 "Carter-Wegman members are drawn uniformly, with a never 0") {
  expect_draws_follow_generator(carter_wegman_model(mersenne_61, mersenne_61));
  expect_members_equally_likely(carter_wegman_model(5, 3));
  expect_coefficients_uniform(carter_wegman_model(mersenne_61, mersenne_61));
  for (const std::uint64_t p : special_primes()) expect_ranges_covered(carter_wegman_model(p, p));
}

STATISTICAL_TEST(universal, carter_wegman_collisions, 3,
                 "hard pairs collide in 1/m of Carter-Wegman's draws") {
  constexpr std::uint64_t m = 8;
  const Key x = sampler().below(1000);
  expect_collision_rates(
      carter_wegman_model(mersenne_61, m),
      {{"keys m apart", x, x + m,
        "Is the whole of ax + b reduced mod p before mod m, and can a be large?"},
       {"keys that differ in one bit", x, x ^ 1, {}},
       {"keys 2^32 apart", x, x + (Key{1} << 32),
        "Do the upper 32 bits of the key reach the result?"},
       {"keys 2^31 - 1 apart", x, x + mersenne_31, "Do you use the prime that you were given?"},
       {"keys that differ in the top byte", x, x + top_byte_of_61,
        "Does the product keep its high bits until it is reduced mod p?"}},
      RateLaw::exactly(carter_wegman_collision(mersenne_61, m)));
}

HIDDEN_TEST(universal, carter_wegman_lifetime, 1,
            "a Carter-Wegman member outlives its family, and nothing leaks") {
  expect_members_stand_alone(carter_wegman_model(10007, 10000));
}

HIDDEN_TEST(universal, carter_wegman_generated, universal_generated_weight,
            "Carter-Wegman members are right for generated primes, ranges, coefficients and keys") {
  expect_scenarios_pass([] {
    const std::uint64_t p = any_prime();
    return carter_wegman_model(p, any_range(p));
  });
  for (const auto& [p, m] : special_primes_and_ranges())
    expect_generated_values(carter_wegman_model(p, m));
  for (const std::uint64_t p : {plain_large_prime(), mersenne_61})
    expect_values_at_every_width(carter_wegman_model(p, sampler().between(p / 4, p / 2)));
}

HIDDEN_TEST(universal, dot_product_values, 2,
            "a dot-product member weighs the key's digits in base m") {
  for (const FamilyModel& model : {dot_product_model(3, 2), dot_product_model(5, 1),
                                   dot_product_model(2, 4), dot_product_model(3, 3)}) {
    expect_values(model, all_members(model), all_keys(model));
  }
  expect_awkward_values({dot_product_model(11, 4), dot_product_model(257, 3)});
}

HIDDEN_TEST(universal, dot_product_large_values, 2,
            "a dot-product member is exact for large primes and for all 64 bits of a key") {
  expect_awkward_values(
      {dot_product_model(7, 3), dot_product_model(257, 8), dot_product_model(2, 64),
       dot_product_model(251, 12), dot_product_model(2, 70), dot_product_model(mersenne_31, 3),
       dot_product_model(4294967291, 3), dot_product_model(prime_above_32_bits, 2),
       dot_product_model(mersenne_61, 2), dot_product_model(plain_large_prime(), 3)});
}

STATISTICAL_TEST(universal, dot_product_whole_family, 1,
                 "of all dot-product members, exactly one in m makes a pair collide") {
  const Key x = sampler().between(1, 6);
  expect_colliding_members(dot_product_model(7, 3), {x, 49 * x}, 1.0 / 7);
}

STATISTICAL_TEST(universal, dot_product_draws, 3, "dot-product members are drawn uniformly") {
  expect_draws_follow_generator(dot_product_model(mersenne_61, 2));
  expect_members_equally_likely(dot_product_model(3, 2));
  expect_members_equally_likely(dot_product_model(2, 3));
  expect_coefficients_uniform(dot_product_model(mersenne_61, 2));
  for (const std::uint64_t m : special_primes()) {
    // The collisions are counted with many digits.
    expect_ranges_covered(dot_product_model(m, std::min<std::size_t>(digits_of_a_key(m), 9)));
  }
}

STATISTICAL_TEST(universal, dot_product_collisions, 3,
                 "hard pairs collide in 1/m of the dot product's draws") {
  // 3^40 is below 2^64, so a key has up to 41 digits.
  const FamilyModel model = dot_product_model(3, 41);
  const Key x = sampler().between(1, 2);
  expect_collision_rates(
      model,
      {{"keys m apart", x, x + 3, "Does the second digit have a coefficient of its own?"},
       {"keys with two digits exchanged", x, 3 * x,
        "Does each digit have a coefficient of its own?"},
       {"keys that differ in the top digit", x, x + model.telling_keys.back(),
        "Do all d digits reach the result, and can all d coefficients be other than 0?"}},
      RateLaw::exactly(1.0 / 3));
}

HIDDEN_TEST(universal, dot_product_lifetime, 1,
            "a dot-product member outlives its family, and nothing leaks") {
  expect_members_stand_alone(dot_product_model(10007, 2));
}

HIDDEN_TEST(universal, dot_product_generated, universal_generated_weight,
            "dot-product members are right for generated primes and keys, and for 65,536 digits") {
  expect_scenarios_pass([] {
    const std::uint64_t m = any_prime();
    return dot_product_model(m, sampler().between(1, digits_of_a_key(m) + 2));
  });
  for (const std::uint64_t m : special_primes()) {
    expect_generated_values(dot_product_model(m, digits_of_a_key(m) + sampler().below(3)));
    expect_generated_values(dot_product_model(m, any_size(1, digits_of_a_key(m) - 1)));
  }
  for (const std::uint64_t m : {prime_above_32_bits, plain_large_prime()})
    expect_values_at_every_width(dot_product_model(m, 2));
  // A key uses only the first few digits, so a count of digits that overflows shows only if it
  // becomes 0. A power of two does that.
  climb_to_scale([](std::size_t size) {
    const FamilyModel model = dot_product_model(plain_large_prime(), std::bit_floor(size));
    expect_long_member(model);
    expect_long_draw(model);
  });
}

HIDDEN_TEST(universal, multiply_shift_values, 2,
            "a multiply-shift member keeps the top bits of the product") {
  expect_awkward_values(
      {multiply_shift_model(4), multiply_shift_model(10), multiply_shift_model(20)});
}

HIDDEN_TEST(universal, multiply_shift_widths, 2, "multiply-shift works for 1 to 64 bits") {
  for (const unsigned bits : {8U, 1U, 31U, 32U, 33U, 63U, 64U}) {
    expect_awkward_values({multiply_shift_model(bits)});
  }
}

STATISTICAL_TEST(universal, multiply_shift_draws, 3,
                 "multiply-shift's multiplier is drawn uniformly from the odd numbers") {
  expect_draws_follow_generator(multiply_shift_model(48));
  expect_coefficients_uniform(multiply_shift_model(16));
  for (const unsigned bits : {1U, 31U, 32U, 33U, 63U, 64U})
    expect_ranges_covered(multiply_shift_model(bits));
}

STATISTICAL_TEST(universal, multiply_shift_collisions, 3,
                 "hard pairs collide in at most 2/m of multiply-shift's draws") {
  constexpr unsigned bits = 4;
  constexpr Key tight = Key{1} << (64 - bits - 2);
  const Key x = sampler().below(1000);
  const std::string low_bits = "Which bits of the product depend on the high bits of the key?";
  expect_collision_rates(
      multiply_shift_model(bits),
      {{"keys that differ in the top bit", x, x + (Key{1} << 63),
        "Can the multiplier be even? " + low_bits},
       {"keys m apart", x, x + 16, "Can the multiplier fill all 64 bits? " + low_bits},
       {"keys 2^32 apart", x, x + (Key{1} << 32), low_bits},
       {"the pair that reaches the bound", tight, 3 * tight, low_bits}},
      RateLaw::at_most(2.0 / 16));
}

HIDDEN_TEST(universal, multiply_shift_lifetime, 1,
            "a multiply-shift member outlives its family, and nothing leaks") {
  expect_members_stand_alone(multiply_shift_model(20));
}

HIDDEN_TEST(
    universal, multiply_shift_generated, universal_generated_weight,
    "multiply-shift members are right for every width, and generated multipliers and keys") {
  expect_scenarios_pass([] { return multiply_shift_model(any_width()); });
  expect_values_at_every_width(multiply_shift_model(63));
  for (unsigned bits = 1; bits <= 64; ++bits) {
    const FamilyModel model = multiply_shift_model(bits);
    const std::vector<Key> keys = generated_keys(model);
    expect_values(model, {{1}, {all_ones}, random_member(model), random_member(model)}, keys);
    expect_draw_in_range(model, keys);
  }
}

}  // namespace
}  // namespace grader
