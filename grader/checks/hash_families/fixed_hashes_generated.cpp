// The functions are marked separately, so each has a check of its own for generated and long input.
// Each weighs over a tenth of the exercise: that is the least that a wrong value costs.

#include "bulk/steps.hpp"
#include "checking/check.hpp"
#include "checking/fills.hpp"
#include "checking/growth.hpp"
#include "checking/keys.hpp"
#include "checking/ladder.hpp"
#include "checking/swarm.hpp"
#include "checks/hash_families/fixed_hash_calls.hpp"

namespace grader {
namespace {

using HashCalls = std::vector<FixedHashCall>;

std::uint64_t any_modulus() {
  const std::uint64_t power = std::uint64_t{1} << sampler().between(1, 63);
  return sampler().pick<std::uint64_t>({sampler().between(1, 300), any_size(1, UINT64_MAX),
                                        any_size(1, UINT64_MAX), power + sampler().below(3) - 1,
                                        UINT64_MAX - sampler().below(300), hashlab::mersenne_61});
}

// A key or a base.
std::uint64_t any_number(std::uint64_t m) {
  const std::uint64_t multiple = m * any_size(1, UINT64_MAX / m);
  return sampler().pick<std::uint64_t>({sampler().below(300), sampler().pick(special_numbers()),
                                        any_size(1, UINT64_MAX), sampler().next(), m - 1,
                                        multiple + sampler().below(3) - 1});
}

std::string any_bytes(std::size_t length) {
  const std::vector<std::pair<unsigned, unsigned>> sorts{
      {0, 0}, {255, 255}, {127, 128}, {'\t', ' '}, {'0', '9'}, {'A', 'z'}, {128, 255}, {0, 255}};
  const Mix mix(sorts.size());
  std::string bytes(length, ' ');
  for (char& byte : bytes) {
    const auto [low, high] = sorts[mix.pick()];
    byte = static_cast<char>(sampler().between(low, high));
  }
  return bytes;
}

// Few arguments in many combinations, so that an answer kept from an earlier call is wrong.
void add_scenario(FixedHash hash, HashCalls& calls) {
  const std::vector<std::uint64_t> moduli{any_modulus(), any_modulus()};
  const std::vector<std::uint64_t> numbers{any_number(moduli[0]), any_number(moduli[1])};
  const std::size_t length = any_size(1, 70);
  const std::vector<std::string> texts{any_bytes(length), any_bytes(length),
                                       any_bytes(sampler().below(4))};
  for (int i = 0; i < 8; ++i) {
    FixedHashCall& call = calls.emplace_back(FixedHashCall{
        hash, sampler().pick(texts), sampler().pick(moduli), sampler().pick(numbers)});
    if (!call.bytes.empty() && one_in(4)) call.length = sampler().below(call.bytes.size());
  }
}

HashCalls special_calls(FixedHash hash) {
  const bool takes_a_number = hash == FixedHash::division || hash == FixedHash::polynomial;
  HashCalls calls;
  for (const std::uint64_t m : special_numbers()) {
    if (m == 0) continue;
    std::vector<std::uint64_t> numbers{m - 1, m, m + 1};
    if (takes_a_number)
      numbers.insert(numbers.end(), special_numbers().begin(), special_numbers().end());
    calls.push_back({hash, "", m, m - 1});
    // With base m - 1, the first byte leaves a sum just below m, which the second carries past it.
    calls.push_back({hash, "Az", m, m - 1});
    calls.push_back({hash, "AA", m, m - 1});
    for (const std::uint64_t number : numbers)
      calls.push_back({hash, "a\xff" + any_bytes(2), m, number});
  }
  return calls;
}

// The first two bytes of one text make the running value equal to the base, so both factors of the
// next product are at the edge of the same width, under a modulus just above them or far above.
HashCalls calls_at_every_width(FixedHash hash) {
  HashCalls calls;
  for (unsigned bits = 8; bits < 64; ++bits) {
    const std::uint64_t power = std::uint64_t{1} << bits;
    for (const std::uint64_t m : {power + 1, UINT64_MAX - 58}) {
      for (const std::uint64_t number : {power - 1, power}) {
        calls.push_back({hash, {'\x01', '\0', '\xff'}, m, number});
        calls.push_back({hash, std::string(5, '\xff'), m, number});
      }
    }
  }
  return calls;
}

// Texts in which each position takes each byte, and one of each length.
HashCalls every_byte_everywhere(FixedHash hash) {
  constexpr std::size_t positions = 19;
  std::vector<std::uint64_t> column = numbers_from(0, 256);
  HashCalls calls(column.size(), {hash, "", any_size(1 << 20, UINT64_MAX), sampler().next()});
  for (std::size_t position = 0; position < positions; ++position) {
    sampler().shuffle(column);
    for (std::size_t i = 0; i < calls.size(); ++i) calls[i].bytes += static_cast<char>(column[i]);
  }
  for (std::size_t length = 1; length <= 70; ++length) {
    calls.push_back({hash, any_bytes(length), calls.front().m, sampler().next()});
  }
  return calls;
}

void expect_generated_hashes(FixedHash hash) {
  expect_hash({hash, "hash", 101, 31});
  under_each_fill([&] {
    HashCalls calls;
    for (int scenario = 0; scenario < 10; ++scenario) add_scenario(hash, calls);
    expect_hashes(calls);
  });
  expect_hashes(special_calls(hash));
  if (hash == FixedHash::polynomial) expect_hashes(calls_at_every_width(hash));
  if (hash == FixedHash::division) return;
  expect_hashes(every_byte_everywhere(hash));
  climb_to_scale([&](std::size_t length) {
    // Under XOR, a part of the text that is left out may cancel. Then one byte more or less does
    // not.
    for (std::size_t more = 0; more < (hash == FixedHash::parity ? 3 : 1); ++more) {
      std::string bytes(7, ' ');
      for (char& byte : bytes) byte = static_cast<char>(sampler().between(1, 255));
      expect_long_hash({hash, bytes, any_size(std::uint64_t{1} << 60, UINT64_MAX), sampler().next(),
                        length + more});
    }
  });
}

// It takes a text of 17 MB, so only a quick solution is asked.
void expect_sum_past_32_bits() {
  constexpr std::size_t length = 16'900'000;
  constexpr std::uint64_t most_steps_a_byte = 12;
  FixedHashCall call{
      .hash = FixedHash::sum, .bytes = "\xff", .m = hashlab::mersenne_61, .length = 2000};
  StepCost cost;
  const auto measure = [&] { cost = step_cost({}, *call.length, [&] { expect_long_hash(call); }); };
  if (!try_at_scale(10 * usual_step_budget, measure) || cost.steps > most_steps_a_byte) return;
  call.length = length;
  try_at_scale(2 * most_steps_a_byte * length, [&] { expect_long_hash(call); });
}

HIDDEN_TEST(fixed_hashes, division_generated, 6,
            "division is right for generated keys and moduli") {
  expect_generated_hashes(FixedHash::division);
}

HIDDEN_TEST(fixed_hashes, sum_generated, 6,
            "the sum hash is right for generated texts, and for a sum above 2^32") {
  expect_generated_hashes(FixedHash::sum);
  expect_sum_past_32_bits();
}

HIDDEN_TEST(fixed_hashes, xor_generated, 6,
            "the XOR hash is right for generated texts, of up to 70,000 bytes") {
  expect_generated_hashes(FixedHash::parity);
}

HIDDEN_TEST(fixed_hashes, polynomial_generated, 6,
            "the polynomial hash is right for generated texts, of up to 70,000 bytes") {
  expect_generated_hashes(FixedHash::polynomial);
}

}  // namespace
}  // namespace grader
