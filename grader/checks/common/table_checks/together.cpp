#include "table_checks/together.hpp"

#include <array>
#include <map>
#include <set>

#include "checking/steps.hpp"
#include "checking/swarm.hpp"
#include "table_checks/reproduction.hpp"
#include "table_checks/story.hpp"

namespace grader {
namespace {

struct TableTurn {
  std::size_t table;
  Call call;
};

std::vector<TableTurn> mixed_turns(const std::vector<LiveTable>& tables) {
  std::vector<std::size_t> taken(tables.size());
  std::size_t total = 0;
  for (const LiveTable& table : tables) total += table.scenario.calls.size();
  std::vector<TableTurn> turns;
  while (turns.size() < total) {
    const std::size_t table = sampler().below(tables.size());
    const Calls& calls = tables[table].scenario.calls;
    for (std::uint64_t left = any_size(1, 8); left > 0 && taken[table] < calls.size(); --left) {
      turns.push_back({table, calls[taken[table]++]});
    }
  }
  return turns;
}

}  // namespace

void play_together(const std::vector<LiveTable>& tables) {
  const std::array<const char*, 4> names{"first", "second", "third", "fourth"};
  const auto run = [&](const std::vector<TableTurn>& turns) {
    std::map<std::size_t, CheckedTable> live;
    for (auto turn = turns.begin(); turn != turns.end();) {
      const std::size_t index = turn->table;
      // A long list goes in batches. A short one goes call by call, to show where it fails.
      Calls calls;
      do {
        calls.push_back(turn++->call);
      } while (turns.size() > 30 && turn != turns.end() && turn->table == index);
      as_call(calls.size() == 1 ? call_text(calls[0]) : "one of these calls", [&] {
        const auto& [kind, scenario] = tables[index];
        if (!live.contains(index))
          live.emplace(index, kind.make(scenario.options, scenario.script));
        live.at(index).run(calls);
      });
    }
  };
  const auto code = [&](const std::vector<TableTurn>& turns) {
    std::vector<std::string> statements;
    std::set<std::size_t> made;
    for (const auto& [index, call] : turns) {
      if (made.insert(index).second) {
        statements.push_back(
            construction_text(tables[index].kind, tables[index].scenario, names.at(index)));
      }
      statements.push_back(statement_text(call, names.at(index)));
    }
    return test_case({tables.front().kind.header}, statements);
  };
  expect_steps_pass_or_tell(mixed_turns(tables), run, code);
}

}  // namespace grader
