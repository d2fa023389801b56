#include "checks/fks/builds.hpp"

#include <array>
#include <hashlab/testing/picture.hpp>
#include <set>

#include "checking/script_code.hpp"
#include "checking/steps.hpp"
#include "table_checks/story.hpp"

namespace grader {
namespace {

using hashlab::HashScript;
using hashlab::checks::CheckedStaticTable;
using hashlab::checks::spaced_entries;
using hashlab::checks::text;

std::string entries_code(const std::vector<Entry>& entries) {
  return "std::vector<Entry>" + entry_list_code(entries);
}

std::string table_code(const std::string& name, Levels levels, const std::string& arguments) {
  return text("checks::CheckedStaticTable ", name, "(", factory_name(levels),
              ", checks::Levels::", levels == Levels::one ? "one" : "two",
              arguments.starts_with('\n') ? "," : ", ", arguments, ");");
}

std::string static_case(std::vector<std::string> statements) {
  statements.insert(statements.begin(), "using namespace hashlab;");
  return test_case({"fks/fks_table_contract.hpp"}, statements);
}

std::string table_variable(std::size_t table) {
  return std::array{"table", "other", "third"}.at(table);
}

std::string building(std::size_t table, const StaticPlan& plan, const std::string& entries) {
  return table_code(table_variable(table), plan.levels,
                    "\n      " + entries + ",\n      " + script_code(plan.script));
}

std::string call_of(const TableStep& step) {
  return text(step.kind == TableStep::Kind::find ? "find(" : "alter_and_find(",
              literal(step.entry.key), ")");
}

std::vector<Entry> entries_among(const TableSteps& steps, std::size_t table) {
  std::vector<Entry> entries;
  for (const TableStep& step : steps) {
    if (step.kind == TableStep::Kind::entry && step.table == table) entries.push_back(step.entry);
  }
  return entries;
}

// Shrinking may have dropped the entry that a step alters.
TableSteps lookups_among(const TableSteps& steps) {
  TableSteps lookups = steps;
  std::erase_if(lookups, [&](const TableStep& step) {
    if (step.kind != TableStep::Kind::alter) return step.kind == TableStep::Kind::entry;
    return std::ranges::count(entries_among(steps, step.table), step.entry) == 0;
  });
  return lookups;
}

void build_into(std::vector<CheckedStaticTable>& tables, const StaticPlan& plan,
                const std::vector<Entry>& entries) {
  as_call(
      text(factory_name(plan.levels), " with n = ", entries.size()),
      [&] { tables.emplace_back(factory_of(plan.levels), plan.levels, entries, plan.script); },
      "Does each try draw a new function, and start from empty cells and a sum of 0? Do you go "
      "through all the keys once for each bucket?");
}

void look_in(std::vector<CheckedStaticTable>& tables, const TableSteps& lookups) {
  for (const TableStep& step : lookups) {
    CheckedStaticTable& table = tables.at(step.table);
    as_call(text("find(", step.entry.key, ")"), [&] {
      step.kind == TableStep::Kind::find ? table.find(step.entry.key)
                                         : table.alter_and_find(step.entry.key);
    });
  }
}

std::string lookups_case(std::vector<std::string> statements, const TableSteps& lookups) {
  for (const TableStep& step : lookups) {
    statements.push_back(table_variable(step.table) + "." + call_of(step) + ";");
  }
  return static_case(statements);
}

}  // namespace

hashlab::checks::StaticFactory factory_of(Levels levels) {
  return levels == Levels::one ? hashlab::make_perfect_table : hashlab::make_fks_table;
}

std::string factory_name(Levels levels) {
  return levels == Levels::one ? "make_perfect_table" : "make_fks_table";
}

HashScript ideal_after(std::vector<hashlab::HashRule> first) {
  return {.seed = sampler().below(1000000), .first = std::move(first)};
}

std::vector<Entry> entries_for(const std::vector<Key>& keys) {
  std::vector<Entry> entries;
  entries.reserve(keys.size());
  for (const Key key : keys) entries.push_back({key, 101 + entries.size()});
  return entries;
}

void expect_sound_tables(const std::vector<StaticPlan>& plans, const TableSteps& steps) {
  expect_steps_pass_or_tell(
      steps,
      [&](const TableSteps& some) {
        std::vector<CheckedStaticTable> tables;
        for (std::size_t i = 0; i < plans.size(); ++i) {
          build_into(tables, plans[i], entries_among(some, i));
        }
        look_in(tables, lookups_among(some));
      },
      [&](const TableSteps& some) {
        std::vector<std::string> builds;
        builds.reserve(plans.size());
        for (std::size_t i = 0; i < plans.size(); ++i) {
          builds.push_back(building(i, plans[i], entries_code(entries_among(some, i))));
        }
        return lookups_case(builds, lookups_among(some));
      });
}

void expect_sound_table(Levels levels, const std::vector<Entry>& entries, const HashScript& script,
                        const std::vector<Key>& absent) {
  TableSteps all;
  for (const TableStep::Kind kind : {TableStep::Kind::entry, TableStep::Kind::find}) {
    for (const Entry& entry : entries) all.push_back({kind, entry});
  }
  for (const Key key : absent) all.push_back({TableStep::Kind::find, {key}});
  if (!entries.empty()) all.push_back({TableStep::Kind::alter, sampler().pick(entries)});
  expect_sound_tables({{levels, script}}, all);
}

hashlab::checks::BuildCost expect_sound_build(Levels levels, std::size_t n, Key gap,
                                              const HashScript& script, std::size_t lookups) {
  const std::vector<Entry> entries = spaced_entries(n, gap);
  TableSteps all;
  for (std::size_t i = 0; i < lookups; ++i) {
    all.push_back({i + 1 < lookups ? TableStep::Kind::find : TableStep::Kind::alter,
                   sampler().pick(entries)});
  }
  hashlab::checks::BuildCost cost;
  expect_steps_pass_or_tell(
      all,
      [&](const TableSteps& steps) {
        std::vector<CheckedStaticTable> tables;
        build_into(tables, {levels, script}, entries);
        look_in(tables, steps);
        cost = tables.front().cost();
      },
      [&](const TableSteps& steps) {
        return lookups_case({building(0, {levels, script},
                                      text("checks::spaced_entries(", n, ", ", literal(gap), ")"))},
                            steps);
      });
  return cost;
}

void expect_refusal(Levels levels, const std::vector<Entry>& entries, const HashScript& script) {
  expect_steps_pass_or_tell(
      entries,
      [&](const std::vector<Entry>& some) {
        std::set<Key> keys;
        for (const Entry& entry : some) keys.insert(entry.key);
        if (keys.size() == some.size()) return;
        as_call(factory_name(levels) + " with a repeated key", [&] {
          hashlab::checks::check_refuses_duplicates(factory_of(levels), some, script);
        });
      },
      [&](const std::vector<Entry>& some) {
        return static_case({"const auto entries = " + entries_code(some) + ";",
                            text("checks::check_refuses_duplicates(", factory_name(levels),
                                 ", entries, ", script_code(script), ");")});
      });
}

void expect_tables_stand_alone(Levels levels) {
  // The bad function leaves a failed try to be freed.
  const HashScript script{.seed = sampler().below(1000), .first = {hashlab::HashRule::constant(0)}};
  const auto two_tables = [&] {
    CheckedStaticTable older(factory_of(levels), levels, spaced_entries(7, 2), script);
    CheckedStaticTable(factory_of(levels), levels, spaced_entries(11, 3), {.seed = 1}).find_all();
    older.find_all();
  };
  const auto reproduce = [&] {
    return static_case(
        {table_code("older", levels, "checks::spaced_entries(7, 2), " + script_code(script)), "{",
         "  " + table_code("newer", levels, "checks::spaced_entries(11, 3), {.seed = 1}"),
         "  newer.find_all();", "}", "older.find_all();"});
  };
  attempt("two tables from " + factory_name(levels), reproduce, two_tables);
  expect_no_leak(two_tables);
}

}  // namespace grader
