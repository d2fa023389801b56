#pragma once

// Many small tables, each with functions of its own, so that each is an independent trial.

#include <functional>
#include <hashlab/table.hpp>
#include <vector>

namespace grader {

struct BuildPlan {
  hashlab::TableOptions options;
  std::uint64_t keys = 0;
  std::uint64_t builds = 0;
  // How many stored keys to look up in each table, from a random one on. With any, one absent key
  // is looked up too.
  std::uint64_t hits = 0;
  std::uint64_t seed = 0;
};

struct LookupWork {
  std::uint64_t probes = 0;
  std::uint64_t comparisons = 0;
};

struct BuildRecord {
  // Some insertion drew a function. That ends the build, and leaves the other fields 0.
  bool rehashed = false;
  std::uint64_t last_moves = 0;  // of the last insertion
  LookupWork hits = {};          // all together
  LookupWork miss = {};
};

using BuildRecords = std::vector<BuildRecord>;
using TableFactory = std::function<std::unique_ptr<hashlab::Table>(hashlab::TableOptions,
                                                                   const hashlab::HashSource&)>;

// The loop, on the student's side.
BuildRecords build_tables(const TableFactory& make, const BuildPlan& plan);

// What checks call. Each is in exercises/, and is linked with its own exercise alone.
BuildRecords build_chained_tables(const BuildPlan& plan);
BuildRecords build_linear_probing_tables(const BuildPlan& plan);
BuildRecords build_robin_hood_tables(const BuildPlan& plan);
BuildRecords build_cuckoo_tables(const BuildPlan& plan);
BuildRecords build_cuckoo_tables_with_one_stash_cell(const BuildPlan& plan);
BuildRecords build_one_table_cuckoos(const BuildPlan& plan);

}  // namespace grader
