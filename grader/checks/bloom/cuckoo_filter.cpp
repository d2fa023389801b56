// Small cuckoo filters. The checks that enforce rules weigh under 30% with the statistics, the cost
// and the public tests, and the others judge only answers.

#include <bit>

#include "checking/check.hpp"
#include "checking/fills.hpp"
#include "checking/swarm.hpp"
#include "checks/bloom/filter_scenarios.hpp"
#include "checks/bloom/fingerprint_steps.hpp"

namespace grader {
namespace {

void add_and_ask(CuckooFilterShape shape, const HashScript& script, const std::vector<Key>& keys) {
  play_filter(shape, script, inserts(keys) + finds({1000, 1001, 1002}) + finds(keys));
}

// Under division with f = 8, key x has the buckets x mod m and that XOR (1 + x mod 255).
Key key_between(std::size_t m, Key first, Key second) {
  Key key = first;
  while ((first ^ (1 + key % 255)) % m != second) key += m;
  return key;
}

void expect_refusals_lose_nothing() {
  for (const CuckooFilterShape shape :
       {CuckooFilterShape{1, 1, 8}, {2, 2, 8}, {4, 2, 4}, {8, 1, 16}, {8, 3, 8}}) {
    add_and_ask(shape, ideal_script(), small_keys(shape.buckets * shape.slots_per_bucket + 3));
  }
  // The erasures also reach a victim cache, and leave the filter empty.
  const std::vector<Key> copies(6, sampler().below(1000));
  play_filter({4, 2, 8}, ideal_script(),
              inserts(copies) + erases(copies) + inserts({7}) + finds({7}));
}

void expect_single_erasures() {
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

FingerprintPlan any_fingerprint_plan() {
  const CuckooFilterShape shape{std::bit_floor(any_size(1, one_in(4) ? 256 : 8)), any_size(1, 8),
                                sampler().pick<std::size_t>({4, 8, 16})};
  return {shape, {.seed = sampler().below(1000), .then = any_filter_rule()}};
}

// Up to three filters, with keys from one pool. The first is then drained.
void expect_generated_fingerprints() {
  std::vector<FingerprintPlan> plans(any_size(1, 3));
  for (FingerprintPlan& plan : plans) plan = any_fingerprint_plan();
  const std::vector<Key> keys = number_pool(any_size(2, 24));
  std::vector<FingerprintStep> steps;
  std::vector<Key> offered;
  const auto take = [&](const Calls& calls, std::size_t filter) {
    for (const Call& call : calls) steps.push_back({call, filter});
  };
  for (int phase = 0; phase < 3; ++phase) {
    const std::vector kinds{Call::Kind::insert, Call::Kind::insert, Call::Kind::find,
                            Call::Kind::erase};
    const Mix mix(kinds.size());
    for (int i = 0; i < 16; ++i) {
      const Call call{kinds[mix.pick()], sampler().pick(keys)};
      steps.push_back({call, one_in(2) ? 0 : sampler().below(plans.size())});
      if (call.kind == Call::Kind::insert && steps.back().filter == 0) offered.push_back(call.key);
    }
  }
  for (std::size_t filter = 0; filter < plans.size(); ++filter) take(finds(keys), filter);
  sampler().shuffle(offered);
  take(erases(offered) + finds(slice(keys, 0, 4)) + inserts({keys[0]}) + finds({keys[0]}), 0);
  expect_fingerprint_steps(plans, steps);
}

HIDDEN_TEST(cuckoo_filter, add_and_ask, 12, "a key that was added is found") {
  judge_fingerprint_answers([] {
    add_and_ask({8, 4, 8}, ideal_script(), small_keys(4));
    add_and_ask({16, 4, 16}, ideal_script(), {0, ~Key{0}, Key{1} << 32, Key{1} << 63});
  });
}

HIDDEN_TEST(cuckoo_filter, shapes, 4, "every m, b and f works, and so does every slot of a word") {
  for (const std::size_t f : {4, 8, 16}) {
    for (const std::size_t b : {1, 3, 8}) {
      for (const std::size_t m : {1, 4}) add_and_ask({m, b, f}, ideal_script(), small_keys(b));
    }
    // The smallest fingerprint and the largest.
    const Key range = (Key{1} << f) - 1;
    add_and_ask({2, 5, f}, {.then = HashRule::modulo()}, {0, range - 1, range, 2 * range - 1});
  }
  for (int i = 0; i < 5; ++i) expect_generated_fingerprints();
}

HIDDEN_TEST(cuckoo_filter, second_bucket, 3, "keys with one first bucket use their second ones") {
  std::vector<Key> keys;
  for (Key second = 1; second < 7; ++second) keys.push_back(key_between(8, 0, second));
  for (const std::size_t b : {1, 2}) add_and_ask({8, b, 8}, {.then = HashRule::modulo()}, keys);
}

HIDDEN_TEST(cuckoo_filter, copies, 8, "a key that is added twice is stored twice") {
  judge_fingerprint_answers([] {
    const Key key = sampler().below(1000);
    add_and_ask({4, 4, 8}, ideal_script(), {key, key, key + 1, key});
  });
}

HIDDEN_TEST(cuckoo_filter, moves, 5,
            "fingerprints move to make room, and add does not give up early") {
  // The buckets form a row, with a key between each two neighbours, and one bucket is free. The
  // last key needs a bucket at one end of the row. Whichever bucket a solution prefers, one of the
  // two ends makes every fingerprint in the row move.
  for (const Key length : {2, 4, 40}) {
    for (const Key end : {Key{0}, length}) {
      std::vector<Key> keys(length);
      for (Key i = 0; i < length; ++i) keys[i] = key_between(64, i, i + 1);
      keys.insert(keys.end(), {key_between(64, 63, 63), key_between(64, end, 63)});
      play_filter({64, 1, 8}, {.then = HashRule::modulo()}, inserts(keys) + finds({keys[0]}));
    }
  }
  // After a refusal, and any erasures, the filter must still accept a key that needs a move.
  const Key repeated = key_between(8, 6, 6);
  for (const std::size_t erasures : {0U, 1U, 2U}) {
    for (const Key end : {0U, 1U}) {
      play_filter({8, 1, 8}, {.then = HashRule::modulo()},
                  inserts({repeated, repeated}) + erases(std::vector(erasures, repeated)) +
                      inserts({key_between(8, 0, 1), key_between(8, end, end)}));
    }
  }
  // Only one fingerprint of bucket 0 can leave it, and it is in either slot.
  const Key stuck = key_between(8, 0, 0);
  const Key blocker = key_between(8, 1, 1);
  const Calls movable = inserts({blocker, blocker, key_between(8, 0, 1)}) + erases({blocker});
  for (const Calls& both : {movable + inserts({stuck}), inserts({stuck}) + movable}) {
    play_filter({8, 2, 8}, {.then = HashRule::modulo()}, both + inserts({stuck}));
  }
  expect_refusals_lose_nothing();
  expect_single_erasures();
}

HIDDEN_TEST(cuckoo_filter, refusal, 10, "a filter that refuses a key loses nothing") {
  judge_fingerprint_answers(expect_refusals_lose_nothing);
}

HIDDEN_TEST(cuckoo_filter, erase, 9, "erase removes one copy, and leaves the other keys") {
  judge_fingerprint_answers(expect_single_erasures);
}

HIDDEN_TEST(cuckoo_filter, churn, 5, "it stays right through many additions and erasures") {
  judge_fingerprint_answers([] {
    for (const CuckooFilterShape shape : {CuckooFilterShape{2, 2, 4}, {4, 3, 4}, {8, 2, 8}}) {
      const std::size_t slots = shape.buckets * shape.slots_per_bucket;
      const std::vector<Key> keys = small_keys(slots);
      play_filter(shape, ideal_script(), inserts(keys) + churn(keys, 60));
    }
  });
}

HIDDEN_TEST(cuckoo_filter, lifetime, 2, "filters share nothing, and nothing leaks") {
  const HashScript script = ideal_script();
  const Calls calls = inserts(small_keys(6));
  expect_no_leak([&] { play_filter({2, 2, 8}, script, calls); });
  std::vector<FingerprintStep> steps;
  for (const Call& call : calls + finds({calls[0].key}))
    steps.insert(steps.end(), {{call, 0}, {call, 1}});
  steps.push_back({{Call::Kind::alter, calls[0].key}});
  expect_fingerprint_steps({{{4, 2, 8}, script}, {{8, 3, 4}, ideal_script()}}, steps);
}

HIDDEN_TEST(cuckoo_filter, generated, 15, "it answers rightly in generated scenarios") {
  judge_fingerprint_answers([] {
    under_each_fill([] {
      for (int i = 0; i < 3; ++i) expect_generated_fingerprints();
    });
    expect_refusals_lose_nothing();
    expect_single_erasures();
  });
}

}  // namespace
}  // namespace grader
