// How far a cuckoo filter fills, and how often it errs.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "bulk/filters.hpp"
#include "checking/steps.hpp"
#include "checks/bloom/fingerprint_steps.hpp"
#include "statistics/placement_law.hpp"
#include "statistics/statistic.hpp"
#include "table_checks/matching.hpp"

namespace grader {
namespace {

using hashlab::checks::KeySignature;

// How many random keys fit, if these come first.
std::size_t keys_that_fit(const CheckedCuckooFilter& filter, CuckooFilterShape shape,
                          const std::vector<Key>& first) {
  Matching matching(shape.buckets, shape.slots_per_bucket);
  for (std::size_t n = 0;; ++n) {
    const KeySignature key = filter.signature(n < first.size() ? first[n] : sampler().next());
    if (!matching.add({key.low, key.high})) return n;
  }
}

// A search gives up at the first key that cannot fit. A walk may do so sooner, but not before it
// first finds both of a key's buckets full. The checker judges each call exactly.
void expect_bits_per_key(std::size_t b, double threshold) {
  constexpr std::size_t slots = 128;
  const CuckooFilterShape shape{slots / b, b, 8};
  CheckedCuckooFilter filter = empty_filter({shape, {.seed = sampler().next()}});
  std::vector<Key> offered;
  std::size_t before_any_move = slots;
  while (filter.copies().size() == offered.size() && !filter.has_victim()) {
    const KeySignature key = filter.signature(offered.emplace_back(sampler().next()));
    if (filter.bucket(key.low).size() == b && filter.bucket(key.high).size() == b) {
      before_any_move = std::min(before_any_move, offered.size() - 1);
    }
    make_call(filter, {Call::Kind::insert, offered.back()});
  }
  make_call(filter, {Call::Kind::alter, offered.front()});
  const auto bits_for = [](std::size_t keys) { return 8.0 * slots / static_cast<double>(keys); };
  Statistic bits = exact_statistic(
      fmt::format("bits a key when add first gives up, b = {}, f = 8", b),
      bits_for(offered.size() - 1), bits_for(keys_that_fit(filter, shape, offered)), 1);
  bits.high = bits_for(before_any_move);
  bits.law = 8 / threshold;
  expect_in_band(bits, "Is every key that add accepts really stored?",
                 "Does add try both buckets, and then move fingerprints?");
}

std::size_t fingerprints_of_16_bits(const hashlab::checks::Layout& layout) {
  std::size_t held = 0;
  for (const hashlab::checks::ArrayView& array : layout) {
    for (const hashlab::checks::CellView& word : array.cells) {
      for (std::uint64_t rest = word.value; rest != 0; rest >>= 16)
        held += rest % 65536 == 0 ? 0 : 1;
    }
  }
  return held;
}

// With one slot a bucket a walk has no choice to make, and among so few keys it ends well within
// its limit if it can. So every correct filter follows the law of the cuckoo graph.
void expect_overflow_law() {
  constexpr CuckooFilterShape shape{16, 1, 16};
  constexpr std::size_t n = 14;
  // The edges are independent unless two keys share a fingerprint.
  constexpr double shared_fingerprint = n * (n - 1) / 2.0 / 65535;
  const double chance = 1 - placement_chance(n, shape.buckets);
  const RateLaw law{chance, chance - shared_fingerprint, chance + shared_fingerprint};
  const std::uint64_t trials = trials_needed(law);
  std::uint64_t overflows = 0;
  as_call("add", [&] {
    for (std::uint64_t i = 0; i < trials; ++i) {
      const auto filter = hashlab::make_cuckoo_filter(shape, hashlab::HashSource(sampler().next()));
      call_for_keys(*filter, CuckooFilterCall::add, numbers_from(1, n));
      overflows += fingerprints_of_16_bits(hashlab::checks::current_layout()) < n ? 1 : 0;
    }
  });
  expect_in_band(rate_statistic("filters whose 16 buckets of one slot cannot take 14 keys",
                                overflows, trials, law),
                 "Does each key take one slot, and only in one of its own buckets?",
                 "Does add go on moving fingerprints until one finds a free slot?");
}

STATISTICAL_TEST(cuckoo_filter, bits_per_key, 3, "it fills about as far as its functions allow") {
  // The loads that large tables reach under fully random choices.
  expect_bits_per_key(1, 0.5);
  expect_bits_per_key(2, 0.897);
  expect_bits_per_key(4, 0.980);
  expect_overflow_law();
}

// Given the slots, the answers for new keys are independent, and their chance is known exactly.
STATISTICAL_TEST(cuckoo_filter, false_positives, 3, "false positives match the fingerprints held") {
  constexpr CuckooFilterShape shape{16, 8, 4};
  constexpr double fingerprints = 15;
  constexpr std::size_t n = 100;
  CheckedCuckooFilter filter = empty_filter({shape, {.seed = sampler().next()}});
  const Key first = sampler().next() / 2;
  for (const Call& call : inserts(numbers_from(first, n))) make_call(filter, call);
  make_call(filter, {Call::Kind::alter, first});
  std::set<std::pair<std::uint64_t, std::uint64_t>> matching;
  for (const KeySignature& copy : filter.copies()) {
    matching.insert({{copy.low, copy.fingerprint}, {copy.high, copy.fingerprint}});
  }
  const double cases = shape.buckets * fingerprints;
  const RateLaw law = RateLaw::exactly(static_cast<double>(matching.size()) / cases);
  const std::uint64_t trials = trials_needed(law);
  std::vector<std::uint8_t> answers;
  as_call("may_contain", [&] {
    answers = call_for_keys(filter.unchecked(), CuckooFilterCall::may_contain,
                            numbers_from(first + n, trials));
  });
  const auto hits = static_cast<std::uint64_t>(std::ranges::count(answers, 1));
  Statistic rate = rate_statistic("false positives, m = 16, b = 8, f = 4", hits, trials, law);
  rate.law = 1 - std::pow(1 - 2 / cases, n);
  expect_in_band(rate, "Does may_contain look at every slot of both buckets?",
                 "Does it compare all f bits, and only in the key's two buckets?");
}

}  // namespace
}  // namespace grader
