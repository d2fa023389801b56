#include <algorithm>
#include <hashlab/bloom/guarded_store_contract.hpp>
#include <hashlab/testing/picture.hpp>

#include "bulk/memory.hpp"
#include "bulk/stores.hpp"
#include "checking/fills.hpp"
#include "checking/keys.hpp"
#include "checking/ladder.hpp"
#include "checking/steps.hpp"
#include "checking/swarm.hpp"
#include "checks/bloom/guard_steps.hpp"

namespace grader {
namespace {

using hashlab::Key;
using hashlab::checks::CheckedGuard;
using hashlab::checks::text;
using Act = GuardAct;

// Each act is done to each key, with values that include 0.
GuardSteps each(const std::vector<Act>& acts, const std::vector<Key>& keys, GuardSteps steps = {}) {
  for (const Act act : acts) {
    for (const Key key : keys) steps.push_back({act, key, steps.size()});
  }
  return steps;
}

std::vector<Key> guard_keys() { return {sampler().between(1, 99), 0, ~Key{0}, Key{1} << 32}; }

// Each special number is a key and a value in each kind of call.
GuardSteps special_steps() {
  const std::vector<Key>& keys = special_numbers();
  GuardSteps steps = each({Act::stored, Act::get}, keys);
  for (std::size_t i = 0; i < keys.size(); ++i) {
    steps[i].value = keys[(i + 1) % keys.size()];
    // The second guard starts empty, and is told of one key at a time.
    for (const Act act : {Act::put, Act::get, Act::remove})
      steps.push_back({act, keys[i], keys[i], 1});
  }
  steps.push_back({Act::keys});
  return each({Act::remove}, keys, steps);
}

// Two guards share a few keys. It ends by asking each guard for everything.
GuardSteps generated_steps(const std::vector<Act>& calls) {
  constexpr std::size_t guards = 2;
  const std::vector<Key> keys = number_pool(sampler().between(1, 5));
  const std::vector<hashlab::Value> values = number_pool(3);
  GuardSteps steps;
  const auto add = [&](Act act, Key key, std::size_t guard) {
    steps.push_back({act, key, sampler().pick(values), guard});
  };
  for (std::size_t guard = 0; guard < guards; ++guard) {
    for (const Key key : keys) {
      if (one_in(2)) add(one_in(2) ? Act::stored : Act::mistaken, key, guard);
    }
  }
  const Mix mix(calls.size());
  for (int turn = 0; turn < 24; ++turn) {
    const Act act = one_in(3) ? sampler().pick(calls) : calls[mix.pick()];
    const Key key = sampler().pick(keys);
    add(act, key, one_in(3) ? 1 : 0);
  }
  for (std::size_t guard = 0; guard < guards; ++guard) {
    for (const Key key : keys) add(Act::get, key, guard);
    add(Act::keys, 0, guard);
  }
  return steps;
}

std::string large_store_case(std::size_t n) {
  return test_case(
      {"bloom/guarded_store_contract.hpp"},
      {"using namespace hashlab;", text("const Key n = ", n, ";"), "std::vector<Entry> stored;",
       "for (Key key = 0; key < n; ++key) stored.push_back({key, key + 1});",
       "checks::CheckedGuard guard(make_guarded_store, stored);",
       "for (Key key = n; key < 2 * n; ++key) guard.put(key, key + 1);",
       "for (Key key = 0; key < 2 * n; ++key) guard.get(key);", "guard.keys();",
       "for (Key key = 0; key < n; ++key) guard.remove(key);",
       "for (Key key = 0; key < 2 * n; ++key) guard.get(key);"});
}

// The calls of large_store_case().
void run_large_store(std::size_t n) {
  const auto slow = make_numbered_store(n);
  const auto filter = make_numbered_filter(2 * n);
  const auto guard = hashlab::make_guarded_store(*slow, *filter);
  const auto reject = [&](const std::string& what) {
    fail({text("With ", n, " keys stored at the start and ", n, " more put, ", what, "."),
          "This store is large. How large can a count or an index get, and does its "
          "type hold that?"});
  };
  const auto expect_found_from = [&](Key first) {
    const std::vector<std::uint64_t> found = call_store(*guard, StoreCall::get, 0, 2 * n);
    for (Key key = 0; key < 2 * n; ++key) {
      const std::uint64_t expected = key < first ? 0 : key + 1;
      const std::uint64_t actual = key < found.size() ? found[key] : 0;
      if (actual == expected) continue;
      reject(text("get(", key, ") gave ", actual == 0 ? "nothing" : text(actual), "; expected ",
                  expected == 0 ? "nothing, as it was removed" : text(expected)));
    }
  };
  call_store(*guard, StoreCall::put, n, 2 * n);
  expect_found_from(0);
  std::vector<Key> listed = guard->keys();
  if (!std::ranges::is_sorted(listed)) std::ranges::sort(listed);
  if (listed != numbers_from(0, 2 * n)) {
    reject(
        text("keys() gave a list of ", listed.size(), "; expected each of the ", 2 * n, " keys"));
  }
  const std::vector<std::uint64_t> removed = call_store(*guard, StoreCall::remove, 0, n);
  const auto refused = static_cast<Key>(std::ranges::find(removed, 0) - removed.begin());
  if (refused != n) reject(text("remove(", refused, ") gave false; expected true"));
  expect_found_from(n);
}

void expect_right_guard(const GuardSteps& steps) {
  expect_guard_answers(steps);
  expect_filter_decides();
}

// The proxies that a guard is given stay allocated, so the bytes left over are never 0. Instead,
// this compares the guards of a small and a larger store, each in a fresh process.
void expect_first_keys_forgotten() {
  const auto bytes_to_guard = [](std::size_t count) {
    std::vector<hashlab::Entry> entries;
    for (const Key key : numbers_from(1, count)) entries.push_back({key, key});
    restart_solution();
    const std::uint64_t before = allocated_bytes();
    const CheckedGuard guard(hashlab::make_guarded_store, entries);
    return allocated_bytes() - before;
  };
  const std::uint64_t few = bytes_to_guard(2);
  const std::uint64_t many = bytes_to_guard(40);
  if (many <= few) return;
  fail({text("A new guard of a store with 40 keys left ", many - few,
             " more bytes allocated than one of a store with 2; expected 0 (G3)."),
        "What becomes of the list of the store's keys, once the filter has them?"});
}

HIDDEN_TEST(guarded_store, put_and_get, 10,
            "a put reaches both the filter and the store, and get finds it") {
  expect_right_guard(each({Act::put, Act::get, Act::put, Act::get}, guard_keys()));
}

HIDDEN_TEST(guarded_store, existing_keys, 10,
            "the filter learns the keys that the store held already") {
  expect_right_guard(each({Act::stored, Act::get}, guard_keys()));
}

HIDDEN_TEST(guarded_store, saved_reads, 6, "get spares the store when the filter says no") {
  expect_guard_contract(each({Act::get, Act::get}, guard_keys(), {{Act::put, 100, 1}}));
}

HIDDEN_TEST(guarded_store, saved_removals, 4, "remove spares the store when the filter says no") {
  expect_guard_contract(each({Act::remove, Act::remove}, guard_keys(), {{Act::put, 100, 1}}));
}

HIDDEN_TEST(guarded_store, false_positives, 9, "a false positive never gives a wrong answer") {
  expect_right_guard(each({Act::mistaken, Act::get, Act::get, Act::put, Act::get}, guard_keys()));
}

HIDDEN_TEST(guarded_store, removal, 10, "remove says whether the store had the key") {
  expect_right_guard(
      each({Act::put, Act::remove, Act::get, Act::remove, Act::put, Act::get}, guard_keys()));
  expect_right_guard(each({Act::mistaken, Act::remove}, guard_keys()));
}

HIDDEN_TEST(guarded_store, listing, 5, "keys gives the store's keys") {
  expect_right_guard(each({Act::put, Act::keys}, guard_keys(), {{Act::keys}}));
}

HIDDEN_TEST(guarded_store, keeps_nothing, 6,
            "the guard keeps no keys or values, and no call leaks") {
  expect_guard_contract(each({Act::put, Act::get, Act::alter, Act::alter}, guard_keys()));
  expect_first_keys_forgotten();
  // The store and the filter live in the grader, so all that grows over there is the guard's.
  CheckedGuard guard(hashlab::make_guarded_store);
  const auto bytes_after = [&](Key first, Key count) {
    for (Key key = first; key < first + count; ++key) {
      guard.get(key);
      guard.put(key, 1);
      guard.get(key);
    }
    return allocated_bytes();
  };
  const std::uint64_t before = bytes_after(100, 4);
  const std::uint64_t after = bytes_after(200, 20);
  if (after <= before) return;
  fail({text("After 20 more keys were put and read, ", after - before,
             " more bytes were allocated; expected 0 (G3)."),
        "Does the guard remember anything, or allocate something that it never frees?"});
}

HIDDEN_TEST(guarded_store, mixed_calls, 8, "a long mixture of calls keeps the whole contract") {
  expect_guard_contract(each({Act::mistaken, Act::get, Act::get, Act::remove, Act::put, Act::put,
                              Act::get, Act::remove, Act::get, Act::remove},
                             guard_keys()));
  expect_guard_contract(each({Act::get, Act::remove, Act::put}, guard_keys()));
  for (int scenario = 0; scenario < 3; ++scenario) {
    expect_guard_contract(
        generated_steps({Act::put, Act::get, Act::remove, Act::keys, Act::alter}));
  }
}

HIDDEN_TEST(guarded_store, generated, 16, "two guards give right answers to generated calls") {
  expect_filter_decides();
  under_each_fill([] {
    expect_guard_answers(generated_steps({Act::put, Act::get, Act::remove, Act::keys}));
  });
  expect_guard_answers(special_steps());
  expect_guard_answers(each({Act::mistaken, Act::get, Act::remove, Act::put, Act::put, Act::get,
                             Act::remove, Act::get, Act::remove, Act::put, Act::get},
                            {0, ~Key{0}}));
}

HIDDEN_TEST(guarded_store, scale, 14, "the guard loses nothing from a store of 140,000 keys") {
  expect_filter_decides();
  climb_to_scale([](std::size_t n) {
    const std::string call = text("a guard of a store with ", n, " keys");
    expect_long_run([&] { as_call(call, [n] { run_large_store(n); }); },
                    [n] { return large_store_case(n); });
  });
}

}  // namespace
}  // namespace grader
