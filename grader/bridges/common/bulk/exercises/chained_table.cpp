#include <hashlab/chaining/chained_table.hpp>

#include "bulk/table_builds.hpp"

grader::BuildRecords grader::build_chained_tables(const BuildPlan& plan) {
  return build_tables(hashlab::make_chained_table, plan);
}
