// Every check ends by emptying a key's buckets and asking for it, so that none can be passed with
// answers that come from elsewhere.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <hashlab/bloom/cuckoo_filter_contract.hpp>
#include <set>

#include "checking/script_code.hpp"
#include "checking/steps.hpp"
#include "statistics/statistic.hpp"
#include "table_checks/calls.hpp"
#include "table_checks/matching.hpp"

namespace grader {
namespace {

using hashlab::CuckooFilterShape;
using hashlab::checks::CheckedCuckooFilter;
using hashlab::checks::KeySignature;

// As in a table's scenario. To alter a key is to wipe its buckets and ask for it.
std::string fingerprint_call(const Call& call) {
  const std::array names{"add", "may_contain", "erase", "wipe_and_ask"};
  return fmt::format("{}({})", names.at(static_cast<std::size_t>(call.kind)), literal(call.key));
}

void make_call(CheckedCuckooFilter& filter, const Call& call) {
  as_call(fingerprint_call(call), [&] {
    if (call.kind == Call::Kind::insert) filter.add(call.key);
    if (call.kind == Call::Kind::find) filter.may_contain(call.key);
    if (call.kind == Call::Kind::erase) filter.erase(call.key);
    if (call.kind == Call::Kind::alter) filter.wipe_and_ask(call.key);
  });
}

CheckedCuckooFilter empty_filter(CuckooFilterShape shape, const HashScript& script) {
  std::optional<CheckedCuckooFilter> filter;
  as_call("make_cuckoo_filter",
          [&] { filter.emplace(hashlab::checks::checked_cuckoo_filter(shape, script)); });
  return std::move(*filter);
}

void play_filter(CuckooFilterShape shape, const HashScript& script, Calls calls) {
  calls.push_back({Call::Kind::alter, calls.back().key});
  const auto run = [&](const Calls& some) {
    CheckedCuckooFilter filter = empty_filter(shape, script);
    for (const Call& call : some) make_call(filter, call);
  };
  const auto code = [&](const Calls& some) {
    std::vector<std::string> statements{
        "using namespace hashlab;",
        fmt::format("auto filter = checks::checked_cuckoo_filter(\n      {{.buckets = {}, "
                    ".slots_per_bucket = {}, .fingerprint_bits = {}}},\n      {});",
                    shape.buckets, shape.slots_per_bucket, shape.fingerprint_bits,
                    script_code(script))};
    for (const Call& call : some) statements.push_back("filter." + fingerprint_call(call) + ";");
    return test_case({"bloom/cuckoo_filter_contract.hpp"}, statements);
  };
  expect_steps_pass(calls, run, code);
}

void add_and_ask(CuckooFilterShape shape, const HashScript& script, const std::vector<Key>& keys) {
  play_filter(shape, script, inserts(keys) + finds({1000, 1001, 1002}) + finds(keys));
}

// Under division with f = 8, key x has the buckets x mod m and that XOR (1 + x mod 255).
Key key_between(std::size_t m, Key first, Key second) {
  Key key = first;
  while ((first ^ (1 + key % 255)) % m != second) key += m;
  return key;
}

HIDDEN_TEST(cuckoo_filter, add_and_ask, 5, "a key's fingerprint is stored in one of its buckets") {
  add_and_ask({8, 4, 8}, ideal_script(), small_keys(4));
  add_and_ask({16, 4, 16}, ideal_script(), {0, ~Key{0}, Key{1} << 32, Key{1} << 63});
}

HIDDEN_TEST(cuckoo_filter, shapes, 3, "every m, b and f works, and so does every slot of a word") {
  for (const std::size_t f : {4, 8, 16}) {
    for (const std::size_t b : {1, 3, 8}) {
      for (const std::size_t m : {1, 4}) add_and_ask({m, b, f}, ideal_script(), small_keys(b));
    }
    // The smallest fingerprint and the largest.
    const Key range = (Key{1} << f) - 1;
    add_and_ask({2, 5, f}, {.then = HashRule::modulo()}, {0, range - 1, range, 2 * range - 1});
  }
}

HIDDEN_TEST(cuckoo_filter, second_bucket, 3, "keys with one first bucket use their second ones") {
  std::vector<Key> keys;
  for (Key second = 1; second < 7; ++second) keys.push_back(key_between(8, 0, second));
  for (const std::size_t b : {1, 2}) add_and_ask({8, b, 8}, {.then = HashRule::modulo()}, keys);
}

HIDDEN_TEST(cuckoo_filter, copies, 2, "a key that is added twice is stored twice") {
  const Key key = sampler().below(1000);
  add_and_ask({4, 4, 8}, ideal_script(), {key, key, key + 1, key});
}

HIDDEN_TEST(cuckoo_filter, moves, 4, "fingerprints move to make room, however many it takes") {
  // A row of buckets with a key between each two, and one bucket to spare. The last key needs an
  // end of the row. Whichever way a solution leans, one of the ends makes the whole row move.
  for (const Key length : {2, 4, 40}) {
    for (const Key end : {Key{0}, length}) {
      std::vector<Key> keys;
      for (Key i = 0; i < length; ++i) keys.push_back(key_between(64, i, i + 1));
      keys.insert(keys.end(), {key_between(64, 63, 63), key_between(64, end, 63)});
      play_filter({64, 1, 8}, {.then = HashRule::modulo()}, inserts(keys) + finds({keys[0]}));
    }
  }
}

HIDDEN_TEST(cuckoo_filter, refusal, 4, "it refuses only if it must, and then loses nothing") {
  for (const CuckooFilterShape shape :
       {CuckooFilterShape{1, 1, 8}, {2, 2, 8}, {4, 2, 4}, {8, 1, 16}, {8, 3, 8}}) {
    add_and_ask(shape, ideal_script(), small_keys(shape.buckets * shape.slots_per_bucket + 3));
  }
  add_and_ask({4, 2, 8}, ideal_script(), std::vector<Key>(6, sampler().below(1000)));
}

HIDDEN_TEST(cuckoo_filter, erase, 4, "erase removes one copy, and leaves the other keys") {
  const Key a = key_between(4, 1, 2);
  const Key b = key_between(4, 1, 3);
  const HashScript division{.then = HashRule::modulo()};
  play_filter({4, 4, 8}, division, erases({a}) + inserts({a, b}) + erases({a, a}) + finds({a, b}));
  play_filter({4, 2, 8}, division, inserts({a, a, a}) + erases({a, a, a, a}) + finds({a}));
  for (const std::size_t f : {4, 16}) {
    const std::vector<Key> keys = small_keys(5);
    play_filter({2, 5, f}, ideal_script(), inserts(keys) + erases(keys) + finds(keys));
  }
}

HIDDEN_TEST(cuckoo_filter, churn, 2, "it stays right through many additions and erasures") {
  for (const CuckooFilterShape shape : {CuckooFilterShape{2, 2, 4}, {4, 3, 4}, {8, 2, 8}}) {
    const std::size_t slots = shape.buckets * shape.slots_per_bucket;
    const std::vector<Key> keys = small_keys(slots);
    play_filter(shape, ideal_script(), inserts(keys) + churn(keys, 60));
  }
}

HIDDEN_TEST(cuckoo_filter, lifetime, 1, "filters share nothing, and nothing leaks") {
  const HashScript script = ideal_script();
  const Calls calls = inserts(small_keys(6));
  expect_no_leak([&] { play_filter({2, 2, 8}, script, calls); });
  CheckedCuckooFilter one = empty_filter({4, 2, 8}, script);
  CheckedCuckooFilter other = empty_filter({8, 3, 4}, ideal_script());
  for (const Call& call : calls + finds({calls[0].key})) {
    make_call(one, call);
    make_call(other, call);
  }
}

// Adds random keys until one is refused, or `most` are in. Returns all that it offered.
std::vector<Key> fill_filter(CheckedCuckooFilter& filter, std::size_t most) {
  std::vector<Key> offered;
  std::vector<Key> taken;
  as_call("add", [&] {
    while (offered.size() == taken.size() && taken.size() < most) {
      offered.push_back(sampler().next());
      if (filter.unchecked().add(offered.back())) taken.push_back(offered.back());
    }
    filter.check_added(taken);
  });
  make_call(filter, {Call::Kind::alter, offered.front()});
  return offered;
}

// How many random keys fit, if these come first.
std::size_t keys_that_fit(const CheckedCuckooFilter& filter, CuckooFilterShape shape,
                          const std::vector<Key>& first) {
  Matching matching(shape.buckets, shape.slots_per_bucket);
  for (std::size_t n = 0;; ++n) {
    const KeySignature key = filter.signature(n < first.size() ? first[n] : sampler().next());
    if (!matching.add({key.low, key.high})) return n;
  }
}

// The functions say exactly which key is the first that cannot fit.
STATISTICAL_TEST(cuckoo_filter, bits_per_key, 3, "it fills as far as its functions allow") {
  for (const std::size_t b : {1, 2, 4}) {
    const CuckooFilterShape shape{256 / b, b, 8};
    constexpr double bits = 256 * 8;
    CheckedCuckooFilter filter = empty_filter(shape, {.seed = sampler().next()});
    const std::size_t fit = keys_that_fit(filter, shape, fill_filter(filter, 257));
    const std::size_t held = std::max<std::size_t>(filter.copies().size(), 1);
    expect_in_band(
        exact_statistic(fmt::format("bits a key at the first refusal, b = {}, f = 8", b),
                        bits / static_cast<double>(held), bits / static_cast<double>(fit), 1),
        "Is every key that add accepts really stored?",
        "Does the search for a free slot go on until it has tried every bucket in reach?");
  }
}

// Given the slots, the answers for new keys are independent, and their chance is known exactly.
STATISTICAL_TEST(cuckoo_filter, false_positives, 3, "false positives match the fingerprints held") {
  constexpr CuckooFilterShape shape{16, 8, 4};
  constexpr double fingerprints = 15;
  constexpr std::size_t n = 100;
  CheckedCuckooFilter filter = empty_filter(shape, {.seed = sampler().next()});
  const std::vector<Key> offered = fill_filter(filter, n);
  // An early refusal is checked call by call. If it was forced, the law holds for the fewer keys.
  if (filter.copies().size() < n) make_call(filter, {Call::Kind::insert, offered.back()});
  std::set<std::pair<std::uint64_t, std::uint64_t>> matching;
  for (const KeySignature& copy : filter.copies()) {
    matching.insert({{copy.low, copy.fingerprint}, {copy.high, copy.fingerprint}});
  }
  const double cases = shape.buckets * fingerprints;
  const RateLaw law = RateLaw::exactly(static_cast<double>(matching.size()) / cases);
  const std::uint64_t trials = trials_needed(law);
  std::uint64_t hits = 0;
  as_call("may_contain", [&] {
    for (std::uint64_t i = 0; i < trials; ++i) {
      hits += filter.unchecked().may_contain(sampler().next()) ? 1 : 0;
    }
  });
  Statistic rate = rate_statistic("false positives, m = 16, b = 8, f = 4", hits, trials, law);
  rate.law = 1 - std::pow(1 - 2 / cases, n);
  expect_in_band(rate, "Does may_contain look at every slot of both buckets?",
                 "Does it compare all f bits, and only in the key's two buckets?");
}

}  // namespace
}  // namespace grader
