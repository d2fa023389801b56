#include "table_checks/scaling.hpp"

#include <fmt/core.h>

#include <cmath>

#include "bulk/steps.hpp"
#include "checking/growth.hpp"
#include "table_checks/calls.hpp"
#include "table_checks/long_run.hpp"

namespace grader {
namespace {

constexpr std::uint64_t few_keys = 128;
constexpr std::uint64_t many_keys = 32 * few_keys;
constexpr std::uint64_t past_16_bits = 67'000;

// A table that has just grown may have many empty cells for each key, and has paid for them.
constexpr double slack_for_growth = 400;

TableOptions roomy_options(const TableKind& kind, std::size_t keys, double load, bool grow) {
  const double cells = static_cast<double>(keys) / load / static_cast<double>(kind.hashed_arrays);
  return {.capacity = kind.capacity_near(static_cast<std::size_t>(std::ceil(cells))),
          .max_load = grow ? load : kind.max_load,
          .grow = grow,
          .eviction_limit = 500};
}

// Small enough to read in a reproduction. A direct-address table needs them in a row.
Loop spread_keys(const TableKind& kind) {
  if (!kind.is_hashed) return {};
  return {.first = sampler().below(100), .stride = 2 * sampler().between(1, 500'000) + 1};
}

// One sort of call, measured in a small and in a large table.
struct Growth {
  std::string call;
  StepCost small, large;
  double slack = 64;
};

struct Measured {
  LongRun run;
  std::uint64_t keys;
  std::string setting;
};

// `loops` gives the calls for a table of n keys. Nothing if their cost stays flat.
template <typename Loops>
std::optional<Growth> growth_of(Growth growth, Measured& small, Measured& large, Loops loops) {
  const auto cost_in = [&](Measured& table, double too_many) {
    StepCost cost{table.setting};
    const std::vector<Loop> all = loops(table.keys);
    const auto count = static_cast<double>(all.size());
    busiest_place();
    for (std::size_t i = 0; i < all.size() && cost.steps <= too_many; ++i) {
      cost.steps += table.run.mean_steps(all[i], too_many * count) / count;
    }
    cost.busiest_place = busiest_place();
    return cost;
  };
  growth.small = cost_in(small, HUGE_VAL);
  // Stopping early, above twice what stays_flat() allows, cannot change the verdict.
  growth.large = cost_in(large, 2 * (4 * growth.small.steps + growth.slack));
  if (stays_flat(growth.small, growth.large, growth.slack)) return std::nullopt;
  return growth;
}

std::optional<Growth> first_growing_cost(const TableKind& kind) {
  const double load = kind.max_load / 2;
  const Loop keys = spread_keys(kind);
  const auto fixed_table = [&](std::uint64_t room, std::uint64_t count) {
    const TableOptions options = roomy_options(kind, room, load, false);
    return Measured{LongRun(kind, options, ideal_script()), count,
                    fmt::format("with {} keys and a capacity of {}", count, options.capacity)};
  };
  const auto fill = [&](std::uint64_t n) { return std::vector{inserting(keys, 0, n)}; };
  const auto look_up = [&](std::uint64_t n) { return std::vector{finding(keys, 0, 2 * n)}; };
  // In eighths, so that the load stays near where it is, and for long enough to need a purge.
  const auto turn_over = [&](std::uint64_t n) {
    std::vector<Loop> loops;
    for (std::uint64_t gone = 0; gone < n; gone += n / 8) {
      loops.push_back(erasing(keys, gone, gone + n / 8));
      loops.push_back(inserting(keys, n + gone, n + gone + n / 8));
    }
    return loops;
  };

  // A nearly empty table shows work that depends on m alone, even a word for every 64 cells.
  for (const bool sparse : {true, false}) {
    Measured small = fixed_table(few_keys, few_keys);
    Measured large =
        sparse ? fixed_table(4 * many_keys, few_keys) : fixed_table(many_keys, many_keys);
    if (auto growth = growth_of({"An insertion"}, small, large, fill)) return growth;
    if (auto growth = growth_of({"A lookup"}, small, large, look_up)) return growth;
    if (sparse) continue;
    if (auto growth = growth_of({"A new value for a key"}, small, large, fill)) return growth;
    if (!kind.erases) continue;
    const Growth churn{.call = "Erasing or inserting a key", .slack = slack_for_growth / 2};
    if (auto growth = growth_of(churn, small, large, turn_over)) return growth;
  }
  if (!kind.is_hashed) return std::nullopt;

  const auto growing_table = [&](std::uint64_t count) {
    return Measured{LongRun(kind, roomy_options(kind, 4, load, true), ideal_script()), count,
                    fmt::format("on the way to {} keys", count)};
  };
  Measured small = growing_table(few_keys);
  Measured large = growing_table(many_keys);
  return growth_of({.call = "An insertion into a growing table", .slack = slack_for_growth}, small,
                   large, fill);
}

// A table that shrinks where it has just grown is rebuilt by every other call. A direct-address
// table has no such place, but it has the one between no keys and some.
std::optional<Growth> cost_of_hovering(const TableKind& kind) {
  const Loop keys = spread_keys(kind);
  const HashScript script = ideal_script();
  // Over many keys, so that no one long run of cells decides the cost.
  const auto hover = [&](std::uint64_t size, std::uint64_t rounds) {
    std::vector<Loop> loops;
    for (std::uint64_t round = 0; round < rounds; ++round) {
      const std::uint64_t from = 2 * (round % (size / 2));
      loops.insert(loops.end(), {erasing(keys, from, from + 2), inserting(keys, from, from + 2)});
    }
    return loops;
  };
  const auto just_grown = [&](std::uint64_t count) {
    const TableOptions options =
        roomy_options(kind, kind.is_hashed ? 4 : count, kind.max_load / 2, kind.is_hashed);
    std::uint64_t size = 2;
    if (kind.is_hashed) {
      LongRun trial(kind, options, script);
      trial.run(inserting(keys, 0, count));
      size = std::max(size, trial.last_long_call() + 1);
    }
    Measured table{LongRun(kind, options, script), size,
                   kind.is_hashed ? fmt::format("just after a growth at {} keys", size)
                                  : fmt::format("in an empty table of {} cells", options.capacity)};
    table.run.run(inserting(keys, 0, size));
    // It may have grown by so much that it rightly shrinks a few times.
    for (const Loop& loop : hover(size, 4)) table.run.run(loop);
    return table;
  };
  Measured small = just_grown(few_keys);
  Measured large = just_grown(many_keys);
  return growth_of({.call = "Erasing a key and inserting it again", .slack = 1000}, small, large,
                   [&](std::uint64_t size) { return hover(size, 24); });
}

// So many keys may fit in arrays of under 65,536 cells, if there are several.
void use_far_cells(const TableKind& kind) {
  const TableOptions options{
      .capacity = kind.capacity_near(140'000), .max_load = kind.max_load, .grow = false};
  LongRun table(kind, options, ideal_script());
  const Loop keys = kind.is_hashed ? spread_keys(kind) : Loop{.stride = 139};
  for (int pass = 0; pass < 2; ++pass) table.run(inserting(keys, 0, 1000));
  table.run(erasing(keys, 0, 500));
  table.run(finding(keys, 0, 1000));
}

void grow_and_drain(const TableKind& kind) {
  const std::uint64_t n = past_16_bits + sampler().below(1000);
  const double load = std::min(kind.max_load, 1.0) * (kind.max_load > 0.5 ? 0.75 : 0.875);
  const Loop keys = spread_keys(kind);
  // A table that doubles does so for the second time with over 65,536 keys.
  LongRun table(kind, roomy_options(kind, kind.is_hashed ? 33'000 : n, load, kind.is_hashed),
                ideal_script());
  table.run(inserting(keys, 0, n));
  table.run(inserting(keys, n - 1000, n));
  table.run(finding(keys, 0, n + 1000));
  table.run(erasing(keys, 20, n + 20));
  table.run(finding(keys, 0, 1000));
}

}  // namespace

void expect_constant_cost(const TableKind& kind) {
  std::optional<Growth> growth = first_growing_cost(kind);
  if (!growth && kind.erases) growth = cost_of_hovering(kind);
  if (!growth) return;
  expect_flat_cost(kind.title_prefix + growth->call,
                   kind.is_hashed ? "constant time on average (T7)" : "constant time (D4)",
                   growth->small, growth->large, growth->slack);
}

void expect_right_at_scale(const TableKind& kind) {
  if (first_growing_cost(kind)) return;
  use_far_cells(kind);
  grow_and_drain(kind);
  if (kind.long_runs) kind.long_runs(kind);
}

}  // namespace grader
