#include "bulk/table_builds.hpp"

#include <hashlab/random.hpp>
#include <hashlab/testing/inspect.hpp>

#include "bulk/counter.hpp"

namespace grader {
namespace {

template <typename Action>
hashlab::checks::Activity activity_of(Action action) {
  // Enough for thousands of rehashes of a small table.
  constexpr std::uint64_t budget = 1 << 20;
  hashlab::checks::start_recording(budget);
  action();
  return hashlab::checks::stop_recording();
}

void add_lookup(const hashlab::Table& table, hashlab::Key key, LookupWork& work) {
  const hashlab::checks::Activity activity = activity_of([&] { table.find(key); });
  work.probes += activity.probes.size();
  work.comparisons += activity.comparisons;
}

// The functions are ideal, so the keys 1 to n are as good as any.
BuildRecord build_one_table(const TableFactory& make, const BuildPlan& plan,
                            hashlab::Random& random) {
  const hashlab::HashSource source(random());
  const std::unique_ptr<hashlab::Table> table = make(plan.options, source);
  const std::uint64_t first_draws = source.draws();
  for (hashlab::Key key = 1; key < plan.keys; ++key) {
    table->insert(key, key);
    if (source.draws() != first_draws) return {.rehashed = true};
  }
  BuildRecord record{.last_moves = activity_of([&] { table->insert(plan.keys, plan.keys); }).moves};
  if (source.draws() != first_draws) return {.rehashed = true};

  const std::uint64_t start = random.below(plan.keys);
  for (std::uint64_t i = 0; i < plan.hits; ++i) {
    add_lookup(*table, 1 + (start + i) % plan.keys, record.hits);
  }
  if (plan.hits > 0) add_lookup(*table, plan.keys + 1, record.miss);
  return record;
}

}  // namespace

BuildRecords build_tables(const TableFactory& make, const BuildPlan& plan) {
  const Muted muted;
  hashlab::Random random(plan.seed);
  BuildRecords records(plan.builds);
  for (BuildRecord& record : records) {
    renew_step_budget();
    record = build_one_table(make, plan, random);
  }
  return records;
}

}  // namespace grader
