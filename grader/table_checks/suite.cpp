// Small tables come first in each check, so that the first failure has a short reproduction.

#include "table_checks/suite.hpp"

#include "table_checks/calls.hpp"
#include "table_checks/reproduction.hpp"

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

void finds_what_was_inserted(const TableKind& kind) {
  const TableOptions roomy = fixed(kind.capacities.back(), kind.max_load);
  const std::size_t most = room_in(kind, roomy) / 2;
  for (std::size_t count = 0; count <= most; ++count) {
    const std::vector<Key> keys = small_keys(count + 3);
    play(kind, {roomy, ideal_script(), inserts(slice(keys, 0, count)) + finds(keys)});
  }
}

void survives_collisions(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    for (const HashScript& script : crowding_scripts(kind)) {
      const std::vector<Key> keys = small_keys(room + 2);
      play(kind, {options, script, inserts(slice(keys, 0, room)) + finds(keys)});
    }
  });
}

void does_no_needless_work(const TableKind& kind) {
  std::vector<std::size_t> capacities = kind.capacities;
  capacities.push_back(37);
  for (const std::size_t capacity : capacities) {
    const TableOptions options = fixed(capacity, kind.max_load);
    const std::size_t count = room_in(kind, options) * 3 / 4;
    for (const HashScript& script : crowding_scripts(kind)) {
      const std::vector<Key> keys = small_keys(count + 3);
      const std::vector<Key> stored = slice(keys, 0, count);
      play(kind, {options, script, inserts(stored) + finds(keys) + inserts(stored), true});
    }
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
      for (const Key key : keys)
        calls = calls + Calls{{Call::Kind::insert, key, value}} + finds(keys);
      const HashScript script = colliding_script(kind, HashRule::constant(1));
      play(kind, {fixed(kind.capacities.back(), kind.max_load), script, calls});
    }
  }
}

void replaces_values(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    for (const HashScript& script : crowding_scripts(kind)) {
      const std::vector<Key> keys = small_keys(room * 3 / 4);
      play(kind, {options, script, inserts(keys) + inserts(keys) + finds(keys)});
    }
  });
}

void erases_keys(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    for (const HashScript& script : crowding_scripts(kind)) {
      // Key 0 is what a cell without an entry reads as.
      std::vector<Key> keys = small_keys(std::min<std::size_t>(room, 5));
      Calls calls = erases({0}) + inserts(keys);
      sampler().shuffle(keys);
      for (const Key key : keys) calls = calls + erases({key, key}) + finds(keys) + finds({0});
      play(kind, {options, script, calls});
    }
  });
}

void survives_churn(const TableKind& kind) {
  for_each_size(kind, [&](const TableOptions& options, std::size_t room) {
    for (const HashScript& script : crowding_scripts(kind)) {
      play(kind, {options, script, churn(small_keys(2 * room + 1), 30 + 5 * options.capacity)});
    }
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
  const Scenario first{fixed(kind.capacities.back(), kind.max_load), ideal_script()};
  const Scenario second{{.capacity = kind.capacities.front(), .max_load = kind.max_load},
                        ideal_script()};
  std::vector<std::string> statements;
  const auto make = [&](const Scenario& scenario, const std::string& name) {
    statements.push_back(construction_text(kind, scenario, name));
    CheckedTable table = kind.make(scenario.options, scenario.script);
    table.excuse_cost();
    return table;
  };
  const auto run = [&](CheckedTable& table, const std::string& name, const Calls& calls) {
    for (const Call& call : calls) {
      statements.push_back(statement_text(call, name));
      table.run({call});
    }
  };
  attempt(
      "the last of these calls", [&] { return test_case({kind.header}, statements); },
      [&] {
        CheckedTable one = make(first, "one");
        run(one, "one", inserts({1, 2}));
        CheckedTable other = make(second, "other");
        run(other, "other", finds({1}) + inserts({2, 3, 4}));
        run(one, "one", finds({1, 2, 3}) + inserts({5}));
      });
}

void frees_its_memory(const TableKind& kind) {
  const std::vector<Key> keys = small_keys(30);
  const Scenario scenario{{.capacity = kind.capacities.front(), .max_load = kind.max_load},
                          colliding_script(kind, HashRule::crowded(2)),
                          inserts(keys) + churn(keys, 100)};
  expect_no_leak([&] { play(kind, scenario); });
}

}  // namespace

bool add_table_suite(const TableKind& kind, const std::vector<TableCheck>& own_checks) {
  std::vector<TableCheck> checks{
      {"insert_and_find", 4, "finds what was inserted, and nothing else", finds_what_was_inserted},
      {"collisions", 3, "keeps keys that collide, in tables of any size", survives_collisions},
      {"no_needless_work", 2, "a call does no more than it has to", does_no_needless_work},
      {"special_keys", 2, "0 and the largest number are keys and values", reserves_no_number},
      {"replace", 2, "a present key gets the new value", replaces_values},
      {"full", 2, "a full fixed table refuses, and loses nothing", refuses_when_full},
      {"growth", 3, "grows with new functions, and keeps every key", grows},
      {"erase", 2, "an erased key stays erased, and the others stay", erases_keys},
      {"churn", 2, "stays right through many insertions and erasures", survives_churn},
      {"growth_with_erasure", 1, "erased keys do not make it grow", grows_only_for_keys},
      {"two_tables", 1, "two tables share nothing", shares_nothing},
      {"memory", 1, "frees all its memory", frees_its_memory}};
  checks.insert(checks.end(), own_checks.begin(), own_checks.end());
  for (const TableCheck& check : checks) {
    add_check({kind.exercise, kind.name_prefix + check.name, check.weight,
               kind.title_prefix + check.title, check.statistical},
              [kind, body = check.body] {
                body(kind);
                kind.hallmark(kind);
              });
  }
  return true;
}

void play_hallmark(const TableKind& kind, const TableOptions& options, const HashScript& script,
                   const std::vector<Key>& keys) {
  play(kind, {options, script, inserts(keys) + finds(keys) + alter_and_find(slice(keys, 0, 3))});
}

}  // namespace grader
