#include <hashlab/bloom/guarded_store_contract.hpp>
#include <hashlab/testing/picture.hpp>

#include "bulk/memory.hpp"
#include "checking/keys.hpp"
#include "checking/steps.hpp"

namespace grader {
namespace {

using hashlab::Key;
using hashlab::checks::CheckedGuard;
using hashlab::checks::text;

// The first two say how things stand before the guard is made. The others are calls.
enum class Act { stored, mistaken, put, get, remove, keys, alter };

struct GuardStep {
  Act act = Act::get;
  Key key = 0;
  hashlab::Value value = 0;
};

using GuardSteps = std::vector<GuardStep>;

std::string guard_call(const GuardStep& step) {
  const std::string key = literal(step.key);
  if (step.act == Act::put) return text("put(", key, ", ", literal(step.value), ")");
  if (step.act == Act::keys) return "keys()";
  if (step.act == Act::alter) return "alter_and_get(" + key + ")";
  return (step.act == Act::get ? "get(" : "remove(") + key + ")";
}

void run_guard(const GuardSteps& steps) {
  std::vector<hashlab::Entry> entries;
  std::vector<Key> false_positives;
  for (const GuardStep& step : steps) {
    if (step.act == Act::stored) entries.push_back({step.key, step.value});
    if (step.act == Act::mistaken) false_positives.push_back(step.key);
  }
  std::optional<CheckedGuard> guard;
  as_call("make_guarded_store",
          [&] { guard.emplace(hashlab::make_guarded_store, entries, false_positives); });
  for (const GuardStep& step : steps) {
    as_call(guard_call(step), [&] {
      if (step.act == Act::put) guard->put(step.key, step.value);
      if (step.act == Act::get) guard->get(step.key);
      if (step.act == Act::remove) guard->remove(step.key);
      if (step.act == Act::keys) guard->keys();
      if (step.act == Act::alter) guard->alter_and_get(step.key);
    });
  }
}

std::string guard_case(const GuardSteps& steps) {
  std::string entries;
  std::string false_positives;
  std::vector<std::string> calls;
  for (const GuardStep& step : steps) {
    if (step.act == Act::stored) {
      entries +=
          text(entries.empty() ? "{" : ", {", literal(step.key), ", ", literal(step.value), "}");
    } else if (step.act == Act::mistaken) {
      false_positives += (false_positives.empty() ? "" : ", ") + literal(step.key);
    } else {
      calls.push_back("guard." + guard_call(step) + ";");
    }
  }
  calls.insert(calls.begin(),
               {"using namespace hashlab;", "const std::vector<Entry> stored{" + entries + "};",
                "const std::vector<Key> false_positives{" + false_positives + "};",
                "checks::CheckedGuard guard(make_guarded_store, stored, false_positives);"});
  return test_case({"bloom/guarded_store_contract.hpp"}, calls);
}

void expect_guard(const GuardSteps& steps) { expect_steps_pass(steps, run_guard, guard_case); }

// Each act is done to each key, with values that include 0.
GuardSteps each(const std::vector<Act>& acts, const std::vector<Key>& keys, GuardSteps steps = {}) {
  for (const Act act : acts) {
    for (const Key key : keys) steps.push_back({act, key, steps.size()});
  }
  return steps;
}

std::vector<Key> guard_keys() { return {sampler().between(1, 99), 0, ~Key{0}, Key{1} << 32}; }

// The proxies that a guard is given stay allocated, so it is compared with another guard, each in a
// fresh process, and not with nothing.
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

HIDDEN_TEST(guarded_store, put_and_get, 3,
            "a put reaches both the filter and the store, and get finds it") {
  expect_guard(each({Act::put, Act::get, Act::put, Act::get}, guard_keys()));
}

HIDDEN_TEST(guarded_store, existing_keys, 3,
            "the filter learns the keys that the store held already") {
  expect_guard(each({Act::stored, Act::get}, guard_keys()));
}

HIDDEN_TEST(guarded_store, saved_reads, 3, "get spares the store when the filter says no") {
  expect_guard(each({Act::get, Act::get}, guard_keys(), {{Act::put, 100, 1}}));
}

HIDDEN_TEST(guarded_store, saved_removals, 2, "remove spares the store when the filter says no") {
  expect_guard(each({Act::remove, Act::remove}, guard_keys(), {{Act::put, 100, 1}}));
}

HIDDEN_TEST(guarded_store, false_positives, 2,
            "a false positive costs one read, and never a wrong answer") {
  expect_guard(each({Act::mistaken, Act::get, Act::get, Act::put, Act::get}, guard_keys()));
}

HIDDEN_TEST(guarded_store, removal, 3, "remove says whether the store had the key") {
  expect_guard(
      each({Act::put, Act::remove, Act::get, Act::remove, Act::put, Act::get}, guard_keys()));
  expect_guard(each({Act::mistaken, Act::remove}, guard_keys()));
}

HIDDEN_TEST(guarded_store, listing, 1, "keys gives the store's keys") {
  expect_guard(each({Act::put, Act::keys}, guard_keys(), {{Act::keys}}));
}

HIDDEN_TEST(guarded_store, keeps_nothing, 2,
            "the guard keeps no keys or values, and no call leaks") {
  expect_guard(each({Act::put, Act::get, Act::alter, Act::alter}, guard_keys()));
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

HIDDEN_TEST(guarded_store, mixed_calls, 2, "a long mixture of calls keeps the whole contract") {
  GuardSteps steps = each({Act::mistaken}, {2, 3, 4}, each({Act::stored}, {0, 1, 2}));
  const std::vector acts{Act::put,    Act::get,  Act::get,  Act::remove,
                         Act::remove, Act::keys, Act::alter};
  for (hashlab::Value value = 0; value < 80; ++value)
    steps.push_back({sampler().pick(acts), sampler().below(16), value});
  expect_guard(steps);
}

}  // namespace
}  // namespace grader
