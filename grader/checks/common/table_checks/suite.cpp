// Small tables come first in each check, so that the first failure has a short reproduction.

#include "table_checks/suite.hpp"

#include <set>

#include "table_checks/calls.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/together.hpp"

namespace grader {
namespace {

TableOptions fixed(std::size_t capacity, double max_load) {
  return {.capacity = capacity, .max_load = max_load, .grow = false};
}

// How many keys a fixed table must take, or one more if it may keep a cell spare.
std::size_t room_in(const TableKind& kind, const TableOptions& options) {
  const std::size_t cells = kind.hashed_arrays * options.capacity;
  return static_cast<std::size_t>(options.max_load * static_cast<double>(cells));
}

// Calls `play_in(options, room)` for a fixed table of each size, at the highest load.
template <typename Play>
void for_each_size(const TableKind& kind, Play play_in) {
  for (const std::size_t capacity : kind.capacities) {
    const TableOptions options = fixed(capacity, kind.max_load);
    play_in(options, room_in(kind, options));
  }
}

std::vector<HashScript> crowding_scripts(const TableKind& kind) {
  return {colliding_script(kind, HashRule::crowded(2)), colliding_script(kind, HashRule::modulo()),
          ideal_script()};
}

// Keys share their nests in groups that just fit, so no cuckoo table has a reason to rehash.
HashScript calm_script(const TableKind& kind, const Calls& calls) {
  HashScript script = colliding_script(kind, HashRule::ideal());
  const std::size_t nests = kind.colliding_draws;
  std::set<Key> seen;
  for (const Call& call : calls) {
    const std::size_t group = seen.size() / nests;
    if (call.kind != Call::Kind::insert || !seen.insert(call.key).second) continue;
    for (std::size_t i = 0; i < nests; ++i) {
      script.first[i].pins.emplace_back(call.key, group * (nests / kind.hashed_arrays) + i);
    }
  }
  return script;
}

// Under functions that make the keys collide. The checks of the basic calls force no rehash, so
// that a mistake in rehashing costs only the checks that are about it.
void play_colliding(const TableKind& kind, const TableOptions& options, const Calls& calls,
                    bool with_cost = false) {
  if (kind.colliding_draws > 0) {
    return play(kind, {options, calm_script(kind, calls), calls, with_cost});
  }
  for (const HashScript& script : crowding_scripts(kind)) {
    play(kind, {options, script, calls, with_cost});
  }
}

void finds_what_was_inserted(const TableKind& kind) {
  const TableOptions roomy = fixed(kind.capacities.back(), kind.max_load);
  const std::size_t most = room_in(kind, roomy) / 2;
  for (std::size_t count = 0; count <= most; ++count) {
    const std::vector<Key> keys = small_keys(count + 3);
    const Calls calls = inserts(slice(keys, 0, count)) + finds(keys);
    play(kind,
         {roomy, kind.colliding_draws > 0 ? calm_script(kind, calls) : ideal_script(), calls});
  }
}

void survives_collisions(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    const std::vector<Key> keys = small_keys(room + 2);
    play_colliding(kind, options, inserts(slice(keys, 0, room)) + finds(keys));
  });
}

void does_no_needless_work(const TableKind& kind) {
  std::vector<std::size_t> capacities = kind.capacities;
  capacities.push_back(37);
  for (const std::size_t capacity : capacities) {
    const TableOptions options = fixed(capacity, kind.max_load);
    const std::size_t count = room_in(kind, options) * 3 / 4;
    const std::vector<Key> keys = small_keys(count + 3);
    const std::vector<Key> stored = slice(keys, 0, count);
    play_colliding(kind, options, inserts(stored) + finds(keys) + inserts(stored), true);
    if (capacity > 4) continue;
    // For longer than the m^2 insertions after which a cuckoo table may rehash.
    Calls calls;
    for (const Key key : small_keys(capacity * capacity + 4)) {
      calls = calls + inserts({key}) + erases({key});
    }
    play(kind, {options, ideal_script(), calls, true});
  }
}

void reserves_no_number(const TableKind& kind) {
  constexpr Key top = UINT64_MAX;
  constexpr Key bit_32 = Key{1} << 32;
  const std::vector<std::vector<Key>> groups{
      {0, 1, 2}, {top, top - 1, 0}, {5, bit_32 + 5, (Key{1} << 63) + 5}, {bit_32, bit_32 - 1, top}};
  for (const std::vector<Key>& keys : groups) {
    for (const Value value : {Value{7}, Value{0}, top}) {
      Calls calls = finds(keys);
      for (const Key key : keys) {
        calls = calls + Calls{{Call::Kind::insert, key, value}} + finds(keys);
      }
      const HashScript script = kind.colliding_draws > 0
                                    ? calm_script(kind, calls)
                                    : colliding_script(kind, HashRule::constant(1));
      play(kind, {fixed(kind.capacities.back(), kind.max_load), script, calls});
    }
  }
}

void replaces_values(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    const std::vector<Key> keys = small_keys(room * 3 / 4);
    play_colliding(kind, options, inserts(keys) + inserts(keys) + finds(keys));
  });
}

void erases_keys(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    // Key 0 is what a cell without an entry reads as.
    std::vector<Key> keys = small_keys(std::min<std::size_t>(room, 5));
    Calls calls = erases({0}) + inserts(keys);
    sampler().shuffle(keys);
    for (const Key key : keys) calls = calls + erases({key, key}) + finds(keys) + finds({0});
    play_colliding(kind, options, calls);
  });
}

void survives_churn(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    const std::size_t cells = kind.hashed_arrays * options.capacity;
    const std::vector<Key> pool =
        small_keys(kind.colliding_draws > 0 ? std::min(2 * room + 1, cells) : 2 * room + 1);
    play_colliding(kind, options, churn(pool, 30 + 5 * options.capacity) + finds(pool));
    // Each key comes and goes, until every cell has been used.
    Calls calls;
    const std::vector<Key> keys = small_keys(3 * options.capacity);
    for (const Key key : keys) calls = calls + inserts({key}) + erases({key}) + finds({key});
    play(kind, {options, colliding_script(kind, HashRule::modulo()), calls});
  });
}

void refuses_when_full(const TableKind& kind) {
  for (const std::size_t capacity : kind.capacities) {
    for (const double load : {kind.max_load, kind.max_load / 2}) {
      const TableOptions options = fixed(capacity, load);
      const std::vector<Key> keys = small_keys(room_in(kind, options) + 3);
      play(kind, {options, ideal_script(), inserts(keys) + inserts(keys) + finds(keys)});
    }
  }
}

void grows(const TableKind& kind) {
  for (const std::size_t capacity : kind.capacities) {
    for (const HashScript& script : crowding_scripts(kind)) {
      const std::vector<Key> keys = small_keys(2 * capacity + 4);
      play(
          kind,
          {{.capacity = capacity, .max_load = kind.max_load}, script, inserts(keys) + finds(keys)});
    }
  }
  const std::vector<Key> keys = small_keys(150);
  const TableOptions options{.capacity = kind.capacities.front(), .max_load = kind.max_load / 2};
  play(kind, {options, ideal_script(), inserts(keys) + finds(keys)});
}

void grows_only_for_keys(const TableKind& kind) {
  for (const std::size_t capacity : kind.capacities) {
    const TableOptions options{.capacity = capacity, .max_load = kind.max_load};
    Calls calls;
    for (const Key key : small_keys(4 * capacity)) calls = calls + inserts({key}) + erases({key});
    play(kind, {options, ideal_script(), calls, true});
    play(kind, {options, ideal_script(), churn(small_keys(4 * capacity), 10 * capacity), true});
  }
}

void shares_nothing(const TableKind& kind) {
  const auto table_with = [&](const TableOptions& options, const std::vector<Key>& keys) {
    const Calls calls = finds(keys) + inserts(keys) + finds({1, 2, 3, 4, 5});
    return LiveTable{kind, {options, ideal_script(), calls}};
  };
  const TableOptions roomy = fixed(kind.capacities.back(), kind.max_load);
  const TableOptions growing{.capacity = kind.capacities.front(), .max_load = kind.max_load};
  for (int order = 0; order < 4; ++order) {
    play_together({table_with(roomy, {1, 2, 5}), table_with(growing, {2, 3, 4})});
  }
}

void frees_its_memory(const TableKind& kind) {
  const std::vector<Key> keys = small_keys(30);
  const Scenario scenario{{.capacity = kind.capacities.front(), .max_load = kind.max_load},
                          colliding_script(kind, HashRule::crowded(2)),
                          inserts(keys) + churn(keys, 100) + erases(slice(keys, 0, 27))};
  expect_no_leak([&] { play(kind, scenario); });
}

}  // namespace

bool add_table_suite(const TableKind& kind, const std::vector<TableCheck>& own_checks) {
  const auto of_answers = [](const char* name, unsigned weight, const char* title,
                             void (*body)(const TableKind&)) {
    return TableCheck{name, weight, title, body, false, Rules::answers};
  };
  std::vector<TableCheck> checks{
      of_answers("insert_and_find", 12, "finds what was inserted, and nothing else",
                 finds_what_was_inserted),
      of_answers("collisions", 9, "keeps keys that collide, in tables of any size",
                 survives_collisions),
      {"no_needless_work", 3, "a call does no more than it has to", does_no_needless_work, false,
       method_and_cost},
      of_answers("special_keys", 6, "0 and the largest number are keys and values",
                 reserves_no_number),
      of_answers("replace", 7, "a present key gets the new value", replaces_values),
      {"full", 3, "a full fixed table refuses, and loses nothing", refuses_when_full, false,
       Rules::sizing},
      of_answers("growth", 9, "grows, and keeps every key", grows),
      of_answers("erase", 8, "an erased key stays erased, and the others stay", erases_keys),
      of_answers("churn", 7, "stays right through many insertions and erasures", survives_churn),
      {"growth_with_erasure", 2, "erased keys do not make it grow", grows_only_for_keys, false,
       Rules::sizing},
      of_answers("two_tables", 3, "two tables share nothing", shares_nothing),
      of_answers("memory", 3, "frees all its memory", frees_its_memory)};
  checks.insert(checks.end(), own_checks.begin(), own_checks.end());
  for (const TableCheck& check : checks) {
    add_check({kind.exercise, kind.name_prefix + check.name, check.weight,
               kind.title_prefix + check.title, check.statistical},
              [kind, check] {
                {
                  const Judging scope(check.rules);
                  check.body(kind);
                }
                expect_identity(kind);
              });
  }
  return true;
}

void play_identity_check(const TableKind& kind, const TableOptions& options,
                         const HashScript& script, const std::vector<Key>& keys) {
  play(kind, {options, script, inserts(keys) + finds(keys) + alter_and_find(slice(keys, 0, 3))});
}

}  // namespace grader
