#include <bit>
#include <hashlab/arithmetic.hpp>
#include <hashlab/testing/picture.hpp>
#include <map>

#include "checking/check.hpp"
#include "checking/growth.hpp"
#include "checking/keys.hpp"
#include "checking/ladder.hpp"
#include "checking/swarm.hpp"
#include "checks/hash_families/family_arguments.hpp"
#include "checks/hash_families/family_draws.hpp"
#include "checks/hash_families/family_extremes.hpp"
#include "checks/hash_families/family_ranges.hpp"
#include "checks/hash_families/family_scenarios.hpp"
#include "checks/hash_families/family_values.hpp"
#include "statistics/laws.hpp"
#include "statistics/statistic.hpp"

namespace grader {
namespace {

using hashlab::mersenne_61;
using hashlab::checks::text;

constexpr Key every_byte = 0x0101010101010101;

// The families are marked separately, so each has a generated check of its own. With these, the
// checks of draws weigh under 30% together.
constexpr unsigned independent_generated_weight = 14;

// 0, and every key with one byte that is not 0. Each adds a table entry that none before it uses,
// so under one draw their values are independent and uniform.
std::vector<Key> one_byte_keys() {
  std::vector<Key> keys{0};
  for (unsigned shift = 0; shift < 64; shift += 8) {
    for (Key byte = 1; byte < 256; ++byte) keys.push_back(byte << shift);
  }
  return keys;
}

// When two keys swap some of their bytes, the four keys use every table entry an even number of
// times.
void expect_rectangles_cancel(const FamilyModel& model) {
  std::vector<Key> keys;
  for (const Key swapped :
       {Key{0xff}, Key{0xff00ff00ff00ff00}, Key{0xffffffff}, Key{0xffff0000ffff}}) {
    const Key x = sampler().next();
    const Key y = sampler().next();
    keys.insert(keys.end(), {x, y, x ^ ((x ^ y) & swapped), y ^ ((x ^ y) & swapped)});
  }
  const Draws draws(model, 4, keys);
  for (std::size_t draw = 0; draw < draws.size(); ++draw) {
    const std::uint64_t* h = draws.values(draw);
    for (std::size_t i = 0; i < keys.size(); i += 4) {
      if ((h[i] ^ h[i + 1] ^ h[i + 2] ^ h[i + 3]) == 0) continue;
      draws.fail_as_stranger(draw, {i, i + 1, i + 2, i + 3},
                             "These keys use each table entry twice, so their XOR must be 0.");
    }
  }
}

void expect_entries_uniform(unsigned bits) {
  const FamilyModel model = tabulation_model(bits);
  const std::vector<Key> keys = one_byte_keys();
  const RateLaw law = RateLaw::exactly(0.5);
  const Draws draws(model, trials_needed(law, level() / bits) / keys.size() + 1, keys);
  Numbers ones(bits);
  for (std::size_t draw = 0; draw < draws.size(); ++draw) {
    for (std::size_t i = 0; i < keys.size(); ++i) {
      for (unsigned bit = 0; bit < bits; ++bit) ones[bit] += draws.values(draw)[i] >> bit & 1;
    }
  }
  const auto name = [&](std::size_t bit) {
    return text("values from ", model.call, " with bit ", bit, " set, the least typical of ", bits,
                " bits");
  };
  expect_in_band(furthest_rate_statistic(name, ones, draws.size() * keys.size(), law),
                 model.draw_hint, model.draw_hint);
}

// A correct draw leaves one of its bits the same in all these values with a chance of 2^-121.
void expect_every_bit_drawn(unsigned bits, const std::vector<Key>& independent_keys) {
  const FamilyModel model = tabulation_model(bits);
  const Draws draws(model, 1, slice(independent_keys, 0, 128));
  std::uint64_t varied = 0;
  for (std::size_t i = 0; i < draws.keys().size(); ++i)
    varied |= draws.values(0)[i] ^ draws.values(0)[0];
  if (varied == model.largest_value) return;
  fail({text("Under a draw from ", model.call, ", bit ", std::countr_one(varied),
             " was the same in the values of 128 keys; expected it to be random."),
        model.draw_hint});
}

// Follows each bit of two neighbouring entries through 64 such pairs. Under a correct draw, two of
// these bits always agree, or always differ, with a chance below 2^-49.
void expect_neighbours_unrelated(unsigned bits) {
  const FamilyModel model = tabulation_model(bits);
  const Draws draws(model, 1, numbers_from(0, 129));
  for (const Key first : {0U, 1U}) {
    std::map<std::uint64_t, std::string> bit_with;
    for (unsigned place = 0; place < 2 * bits; ++place) {
      const std::uint64_t* h = draws.values(0) + first + place / bits;
      const unsigned bit = place % bits;
      std::uint64_t changes = 0;
      for (std::size_t x = 0; x < 128; x += 2) changes = changes << 1 | ((h[x] ^ h[0]) >> bit & 1);
      const std::string name = text("bit ", bit, place < bits ? " of h(x)" : " of h(x + 1)");
      const auto [earlier, is_new] = bit_with.emplace(changes, name);
      if (is_new) continue;
      fail({text("Under a draw from ", model.call, ", ", earlier->second, " decided ", name,
                 " for x = ", first, ", ", first + 2, ", ..., ", first + 126,
                 "; expected them to be independent."),
            "Is any random bit used twice, in one entry or in two?"});
    }
  }
}

// Tables that share entries, or leave some the same in every draw, repeat a 64-bit value.
void expect_no_repeats() {
  const FamilyModel model = tabulation_model(64);
  std::vector<Key> keys = one_byte_keys();
  for (Key byte = 1; byte < 256; ++byte) keys.push_back(byte * every_byte);
  const Draws draws(model, 2, keys);
  std::map<std::uint64_t, Key> first_with;
  std::string example;
  for (std::size_t draw = 0; draw < draws.size(); ++draw) {
    for (std::size_t i = 0; i < keys.size(); ++i) {
      const auto [first, is_new] = first_with.emplace(draws.values(draw)[i], keys[i]);
      if (!is_new && example.empty())
        example = text(" (keys ", first->second, " and ", keys[i], ")");
    }
  }
  const std::size_t values = draws.size() * keys.size();
  const auto count = static_cast<double>(values);
  Statistic repeats =
      exact_statistic(text("repeated values in two draws from ", model.call, example),
                      count - static_cast<double>(first_with.size()), 0, values);
  // Any two of the values are equal with probability 2^-64.
  repeats.false_failure = count * (count - 1) / 2 * 0x1p-64;
  expect_in_band(repeats, {}, model.draw_hint);
}

HIDDEN_TEST(independent, tabulation_values, 3,
            "a tabulation member XORs one table entry for each byte") {
  const FamilyModel model = tabulation_model(16);
  expect_awkward_values({model});
  expect_values(model, {awkward_members(model).back()}, one_byte_keys());
}

HIDDEN_TEST(independent, tabulation_widths, 2, "tabulation works for 1 to 64 bits") {
  expect_awkward_values(
      {tabulation_model(8), tabulation_model(1), tabulation_model(33), tabulation_model(64)});
}

STATISTICAL_TEST(independent, tabulation_draws, 3,
                 "every entry of a drawn tabulation table is uniform, and drawn on its own") {
  expect_draws_follow_generator(tabulation_model(48));
  expect_rectangles_cancel(tabulation_model(48));
  for (const unsigned bits : {5U, 40U, 64U}) expect_entries_uniform(bits);
  expect_no_repeats();
  for (const unsigned bits : {1U, 5U, 8U, 16U, 21U, 32U, 33U, 64U})
    expect_neighbours_unrelated(bits);
  std::vector<Key> keys = one_byte_keys();
  sampler().shuffle(keys);
  for (unsigned bits = 1; bits <= 64; ++bits) expect_every_bit_drawn(bits, keys);
}

STATISTICAL_TEST(independent, tabulation_collisions, 2,
                 "hard pairs collide in 1/m of tabulation's draws") {
  const Key low = sampler().between(1, 127);
  const Key high = sampler().between(128, 255);
  const std::string own_table = "Does each byte of the key have a table of its own?";
  expect_collision_rates(
      tabulation_model(1),
      {{"keys that differ in one bit", low, low + 128, "Do all 8 bits of a byte choose the entry?"},
       {"keys with two bytes exchanged", low << 8 | high, high << 8 | low, own_table},
       {"keys of one repeated byte", low * every_byte, high * every_byte, own_table},
       {"keys that differ in the top byte", low, low | high << 56,
        "Do all 8 bytes reach the result, and are all 8 tables filled?"}},
      RateLaw::exactly(0.5));
}

STATISTICAL_TEST(independent, tabulation_three_wise, 2,
                 "under tabulation, the values of three keys are independent") {
  const Key byte = sampler().between(1, 255);
  expect_jointly_uniform(tabulation_model(1),
                         {{0, byte, byte << 8}, {1, 2, 3}, {byte, byte << 32, byte | byte << 32}});
}

HIDDEN_TEST(independent, tabulation_lifetime, 1,
            "a tabulation member outlives its family, and nothing leaks") {
  expect_members_stand_alone(tabulation_model(20));
}

HIDDEN_TEST(independent, tabulation_generated, independent_generated_weight,
            "tabulation members are right for every width, and every byte in every position") {
  expect_scenarios_pass([] { return tabulation_model(any_width()); }, 1);
  for (unsigned bits = 1; bits <= 64; ++bits) {
    const FamilyModel model = tabulation_model(bits);
    const std::vector<Key> keys = bits == 64 ? one_byte_keys() : generated_keys(model);
    expect_values(model, {seeded_member(model, sampler().next())}, keys);
    expect_draw_in_range(model, keys);
  }
  expect_generated_values(tabulation_model(64));
}

HIDDEN_TEST(independent, tabulation_cost, 2,
            "a tabulation member reads its entries without copying or searching the tables") {
  // To copy the tables once takes about 1,300 steps, and to read eight entries some dozens.
  constexpr double most_steps = 1200;
  const FamilyModel model = tabulation_model(32);
  const std::vector<Coefficients> members{random_member(model)};
  const std::vector<Key> keys = sampler().distinct(200);
  const StepCost making = step_cost({}, keys.size(), [&] { expect_values(model, members, {}); });
  const StepCost all = step_cost({}, keys.size(), [&] { expect_values(model, members, keys); });
  const double steps = all.steps - making.steps;
  if (steps <= most_steps) return;
  fail({.message =
            text("One value of a tabulation member took about ", static_cast<std::uint64_t>(steps),
                 " steps; expected some dozens, to read eight entries."),
        .hint = "Does a call go through a whole table? A missing & copies one.",
        .trace = all.busiest_place});
}

HIDDEN_TEST(independent, polynomial_values, 3,
            "a polynomial member computes its polynomial mod p, and then mod m") {
  for (const FamilyModel& model :
       {polynomial_model(5, 5, 2), polynomial_model(5, 3, 3), polynomial_model(7, 4, 1),
        polynomial_model(2, 2, 5), polynomial_model(3, 1, 2)}) {
    expect_values(model, all_members(model), all_keys(model));
  }
  expect_awkward_values({polynomial_model(101, 10, 5), polynomial_model(10007, 10007, 20)});
}

HIDDEN_TEST(independent, polynomial_large_values, 3,
            "a polynomial member is exact for primes up to 2^61 - 1") {
  const std::uint64_t p = plain_large_prime();
  expect_awkward_values(
      {polynomial_model(101, 10, 3), polynomial_model(2147483647, 1000, 8),
       polynomial_model(4294967311, 4294967311, 3), polynomial_model(mersenne_61, mersenne_61, 2),
       polynomial_model(mersenne_61, mersenne_61, 5), polynomial_model(mersenne_61, 1000003, 4),
       polynomial_model(p, p - 1, 40)});
}

STATISTICAL_TEST(independent, polynomial_whole_family, 1,
                 "of all polynomials, as many make k keys collide as independence says") {
  const Key x = sampler().below(3);
  expect_colliding_members(polynomial_model(7, 3, 3), {x, x + 1, x + 4}, all_equal_mod(7, 3, 3));
}

STATISTICAL_TEST(independent, polynomial_draws, 3,
                 "all k coefficients of a polynomial are drawn uniformly, zero included") {
  expect_draws_follow_generator(polynomial_model(mersenne_61, mersenne_61, 3));
  expect_members_equally_likely(polynomial_model(3, 3, 1));
  expect_members_equally_likely(polynomial_model(3, 3, 2));
  expect_coefficients_uniform(polynomial_model(mersenne_61, mersenne_61, 5));
  for (const std::uint64_t p : special_primes()) expect_ranges_covered(polynomial_model(p, p, 2));
  expect_coefficients_distinct(polynomial_model(mersenne_61, mersenne_61, 70));
}

STATISTICAL_TEST(independent, polynomial_collisions, 2,
                 "hard pairs collide in 1/m of the polynomials drawn") {
  constexpr std::uint64_t m = 4;
  const Key x = sampler().below(1000);
  expect_collision_rates(polynomial_model(mersenne_61, m, 2),
                         {{"keys m apart", x, x + m,
                           "Is the whole sum reduced mod p before mod m, and can c[1] be large?"},
                          {"keys 2^32 apart", x, x + (Key{1} << 32),
                           "Do the upper 32 bits of the key reach the result?"},
                          {"keys that differ in the top byte", x, x + (Key{0x1f} << 56),
                           "Does each product keep its high bits until it is reduced mod p?"}},
                         RateLaw::exactly(all_equal_mod(mersenne_61, m, 2)));
}

STATISTICAL_TEST(independent, polynomial_k_wise, 3,
                 "under a polynomial with k coefficients, the values of k keys are independent") {
  expect_jointly_uniform(polynomial_model(5, 5, 2), {{1, 3}});
  expect_jointly_uniform(polynomial_model(3, 3, 3), {{0, 1, 2}});
  // Mod 2, each of the four values is off a fair coin by 1/(2p).
  expect_jointly_uniform(polynomial_model(mersenne_61, 2, 4), {{0, 1, 2, 3}},
                         2 / static_cast<double>(mersenne_61));
}

HIDDEN_TEST(independent, polynomial_lifetime, 1,
            "a polynomial member outlives its family, and nothing leaks") {
  expect_members_stand_alone(polynomial_model(10007, 10000, 3));
}

HIDDEN_TEST(independent, polynomial_generated, independent_generated_weight,
            "polynomial members are right for generated primes and keys, and for k up to 70,000") {
  expect_scenarios_pass([] {
    const std::uint64_t p = any_prime();
    const std::uint64_t m = any_range(p);
    return polynomial_model(p, m, any_size(1, 20));
  });
  for (const auto& [p, m] : special_primes_and_ranges()) {
    expect_generated_values(polynomial_model(p, m, sampler().between(2, 6)));
  }
  for (const std::uint64_t p : special_primes()) {
    const FamilyModel model = polynomial_model(p, p, sampler().between(30, 40));
    expect_values(model, {random_member(model), Coefficients(model.ranges.size(), p - 1)},
                  {1, p - 1, sampler().below(p)});
    expect_values(polynomial_model(p, any_range(p), 1), {{0}, {p - 1}}, {0, p - 1});
  }
  for (const std::uint64_t p : {plain_large_prime(), mersenne_61})
    expect_values_at_every_width(polynomial_model(p, p, 2));
  climb_to_scale([](std::size_t k) {
    const std::uint64_t p = plain_large_prime();
    expect_long_member(polynomial_model(p, p - 1, k));
    expect_long_draw(polynomial_model(p, p, std::bit_floor(k)));
  });
}

}  // namespace
}  // namespace grader
