// Large tables, and how the cost of a call grows on the way there.

#include <algorithm>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>

#include "bulk/muting.hpp"
#include "bulk/static_tables.hpp"
#include "bulk/steps.hpp"
#include "checking/cost_trend.hpp"
#include "checking/script_code.hpp"
#include "checking/steps.hpp"
#include "checks/fks/static_identity.hpp"

namespace grader {
namespace {

using hashlab::HashRule;
using hashlab::HashScript;
using hashlab::checks::text;
using TablePointer = std::unique_ptr<hashlab::StaticTable>;

// Under division by n, which is even, bucket 0 gets `crowd` keys and other even buckets get two.
// The squares sum to crowd^2 + 2 (n - crowd).
struct LargeSet {
  Levels levels = Levels::two;
  std::size_t n = 0;
  std::size_t crowd = 2;
  // Twice, in case the solution wastes a draw.
  HashScript script = ideal_after({HashRule::modulo(), HashRule::modulo()});

  Key key(std::size_t i) const { return i < crowd ? i * n : i / 2 * 2 + i % 2 * n; }

  std::vector<Key> keys(std::size_t from, std::size_t to) const {
    std::vector<Key> some(to - from);
    for (std::size_t i = from; i < to; ++i) some[i - from] = key(i);
    return some;
  }

  std::vector<Entry> entries() const {
    std::vector<Entry> all(n);
    for (std::size_t i = 0; i < n; ++i) all[i] = {key(i), i};
    return all;
  }

  std::string name() const { return text(factory_name(levels), " with n = ", n); }

  std::string code() const {
    return test_case(
        {"fks/fks_table_contract.hpp"},
        {"using namespace hashlab;", text("const Key n = ", n, ";"), "std::vector<Entry> entries;",
         text("for (Key i = 0; i < n; ++i) entries.push_back({i < ", crowd,
              " ? i * n : i / 2 * 2 + i % 2 * n, i});"),
         text("checks::CheckedStaticTable table(", factory_name(levels),
              ", checks::Levels::", levels == Levels::one ? "one" : "two", ", entries,"),
         "    " + script_code(script) + ");", "table.find_all();",
         "for (Key i = 0; i < n; i += 8) table.find(n * n + i);"});
  }
};

TablePointer build_quietly(const LargeSet& set, const std::vector<Entry>& entries) {
  set_muted(true);
  TablePointer table = factory_of(set.levels)(entries, hashlab::HashSource(set.script));
  set_muted(false);
  return table;
}

// Only a solution that keeps every rule is given a crowded bucket or a useless first level. One
// with the wrong number of cells might never finish, and its broken rule would cost the marks for
// answers too.
bool keeps_every_rule() {
  const hashlab::checks::Judging all(hashlab::checks::Rules::all);
  const LargeSet set{Levels::two, 64, 8, ideal_after({HashRule::constant(0), HashRule::modulo()})};
  bool kept_division = false;
  const std::optional<Failure> failure = failure_of([&] {
    const hashlab::checks::CheckedStaticTable table(hashlab::make_fks_table, Levels::two,
                                                    set.entries(), set.script);
    table.find(set.key(0));
    kept_division = std::ranges::any_of(table.layout(), [](const auto& array) {
      return array.storage == hashlab::Storage::directory && array.functions.front().draw == 1;
    });
  });
  if (failure && failure->status != Status::failed) fail(*failure);
  return kept_division;
}

std::vector<CallCost> static_costs(const LargeSet& set) {
  const std::string setting = text("with n = ", set.n);
  const std::vector<Entry> entries = set.entries();
  std::vector<Key> keys = set.keys(0, set.crowd);
  for (std::size_t i = 0; i < set.crowd; ++i) keys.push_back((set.n + i) * set.n + i % 2);
  std::vector<CallCost> costs;
  as_call(set.name(), [&] {
    TablePointer table;
    const StepCost build = step_cost(setting, set.n, [&] { table = build_quietly(set, entries); });
    if (set.levels == Levels::two) {
      costs.push_back({"For each key, make_fks_table", "O(n log n) time in all (F5)", build});
    }
    const StepCost lookup = step_cost(setting, keys.size(), [&] { look_up_keys(*table, keys); });
    costs.push_back(set.levels == Levels::one
                        ? CallCost{"A lookup in a perfect table", "constant time (Q3)", lookup}
                        : CallCost{"A lookup in a two-level table", "constant time (F4)", lookup});
  });
  return costs;
}

CostTrend static_trend(const std::vector<LargeSet>& sets) {
  std::vector<CostMeasure> sizes;
  sizes.reserve(sets.size());
  for (const LargeSet& set : sets) sizes.emplace_back([&set] { return static_costs(set); });
  return CostTrend(sizes);
}

CostTrend perfect_trend() { return static_trend({{Levels::one, 8, 8}, {Levels::one, 128, 8}}); }

// The crowds are as large as a sum below 3n allows.
CostTrend two_level_trend(bool crowded, const std::vector<HashRule>& first = {HashRule::modulo()}) {
  return static_trend({{Levels::two, 32, crowded ? 4U : 2U, ideal_after(first)},
                       {Levels::two, 256, crowded ? 16U : 2U, ideal_after(first)},
                       {Levels::two, 2048, crowded ? 44U : 2U, ideal_after(first)}});
}

void expect_lookups(const hashlab::StaticTable& table, const std::vector<Key>& keys,
                    std::optional<hashlab::Value> first_value) {
  const auto answers = look_up_keys(table, keys);
  if (answers.size() != keys.size()) fail({"Some answers never arrived."});
  const auto shown = [](const auto& value) { return value ? text(*value) : "nothing"; };
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const auto expected = first_value ? std::optional(*first_value + i) : std::nullopt;
    if (answers[i] == expected) continue;
    fail({text("Among ", table.size(), " keys, find(", keys[i], ") gave ", shown(answers[i]),
               "; expected ", shown(expected), "."),
          "Is an index, a size or a square kept in a type that is too narrow for it?"});
  }
}

// An index that is cut short in the same way everywhere leaves the answers right.
void expect_last_bucket(const hashlab::StaticTable& table, const LargeSet& set) {
  const Key key = set.key(set.n - 2);
  hashlab::checks::start_recording(100 * set.n);
  table.find(key);
  const auto cells = hashlab::checks::cells_in(hashlab::checks::stop_recording().probes);
  if (std::ranges::count(cells, key) > 0) return;
  fail({text("Among ", set.n, " keys, find(", key, ") did not touch bucket ", key,
             "; expected it to (F1)."),
        "Is the number of a bucket kept in a type that is too narrow for it?"});
}

void expect_large_table(const LargeSet& set) {
  constexpr std::size_t chunk = 16384;
  const auto reproduce = [&] { return set.code(); };
  attempt(set.name(), reproduce, [&] {
    const TablePointer table = build_quietly(set, set.entries());
    if (const std::size_t size = table->size(); size != set.n) {
      fail({text("size() gave ", size, "; expected ", set.n, "."), "In what type is it kept?"});
    }
    for (std::size_t from = 0; from < set.n; from += chunk) {
      expect_lookups(*table, set.keys(from, std::min(set.n, from + chunk)), from);
    }
    std::vector<Key> absent;
    for (Key i = 0; i < set.n; i += 8) absent.push_back(set.n * set.n + i);
    expect_lookups(*table, absent, std::nullopt);
    if (set.levels == Levels::two && set.crowd > 2) expect_last_bucket(*table, set);
  });
}

void expect_late_duplicate_refused(const LargeSet& set) {
  std::vector<Entry> entries = set.entries();
  entries.push_back(entries.at(set.n - 2));
  as_call(set.name() + " and a repeated key", [&] {
    try {
      build_quietly(set, entries);
    } catch (const std::invalid_argument&) {
      set_muted(false);
      return;
    }
    fail(
        {text(set.name(), " and a repeated key gave a table; expected std::invalid_argument (S3)."),
         "Does the search for a repeated key cover all the entries?"});
  });
}

// The largest bucket's square is 2^16. Before that function comes one whose sum is just over 2^32.
void expect_largest_table(bool crowded, double steps_for_a_key) {
  LargeSet set{Levels::two, 65540, crowded ? 256U : 2U};
  // Comparing all pairs within a bucket is fine, unless the bucket holds every key.
  if (crowded && two_level_trend(true, {HashRule::constant(0), HashRule::modulo()}).is_flat()) {
    const HashRule useless = HashRule::constant(0).except(
        {{set.key(0), 1}, {set.key(1), 1}, {set.key(2), 1}, {set.key(3), 1}});
    set.script.first.insert(set.script.first.begin(), useless);
  }
  set_step_budget(usual_step_budget + 32 * set.n * static_cast<std::uint64_t>(steps_for_a_key));
  expect_large_table(set);
}

HIDDEN_TEST(fks_table, scale, 13, "tables of more than 65,536 keys or cells answer rightly") {
  const bool crowded = keeps_every_rule();
  const CostTrend trend = two_level_trend(crowded);
  const bool quick_lookups = perfect_trend().is_flat();
  expect_large_table({Levels::one, 256, 256});
  // Division gives these keys a cell each, so that the million cells are made just once.
  if (quick_lookups) expect_large_table({Levels::one, 1030, 1030});
  if (trend.is_flat()) {
    expect_late_duplicate_refused({Levels::two, 1100});
    expect_largest_table(crowded, trend.steps(0));
  } else {
    expect_large_table({Levels::two, 300});
  }
  for (const Levels levels : {Levels::one, Levels::two}) expect_perfect_hashing(levels);
}

HIDDEN_TEST(fks_table, cost, 4, "a lookup takes constant time, and a build about linear time") {
  two_level_trend(keeps_every_rule()).expect_flat();
  perfect_trend().expect_flat();
  for (const Levels levels : {Levels::one, Levels::two}) expect_perfect_hashing(levels);
}

}  // namespace
}  // namespace grader
