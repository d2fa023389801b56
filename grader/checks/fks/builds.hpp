#pragma once

// Builds of a static table, and lookups in it, that are shrunk and printed if they fail.

#include <hashlab/fks/fks_table_contract.hpp>

namespace grader {

using hashlab::Entry;
using hashlab::Key;
using hashlab::checks::Levels;

hashlab::checks::StaticFactory factory_of(Levels levels);
std::string factory_name(Levels levels);

// An ideal source, but for its first functions.
hashlab::HashScript ideal_after(std::vector<hashlab::HashRule> first = {});

// The keys, each with a small value of its own.
std::vector<Entry> entries_for(const std::vector<Key>& keys);

struct StaticPlan {
  Levels levels = Levels::one;
  hashlab::HashScript script;
};

// An entry to build a table from, or a lookup in it. Tables go by their places among the plans.
struct TableStep {
  enum class Kind { entry, find, alter };

  Kind kind = Kind::entry;
  Entry entry;
  std::size_t table = 0;
};

using TableSteps = std::vector<TableStep>;

// Builds up to three tables, and then makes the lookups in their order.
void expect_sound_tables(const std::vector<StaticPlan>& plans, const TableSteps& steps);

// Builds a table, and looks up its keys and the `absent` ones. Then it changes a value directly in
// its cell, and looks that key up again.
void expect_sound_table(Levels levels, const std::vector<Entry>& entries,
                        const hashlab::HashScript& script, const std::vector<Key>& absent = {});

// Builds from spaced_entries(n, gap), and looks up just a few. For large sets, and for many builds.
hashlab::checks::BuildCost expect_sound_build(Levels levels, std::size_t n, Key gap,
                                              const hashlab::HashScript& script,
                                              std::size_t lookups);

// Some key must be repeated.
void expect_refusal(Levels levels, const std::vector<Entry>& entries,
                    const hashlab::HashScript& script);

// Two tables exist at once, and neither disturbs the other. Nothing leaks.
void expect_tables_stand_alone(Levels levels);

}  // namespace grader
