#include <hashlab/probing/robin_hood_table.hpp>

#include "bulk/table_builds.hpp"

grader::BuildRecords grader::build_robin_hood_tables(const BuildPlan& plan) {
  return build_tables(hashlab::make_robin_hood_table, plan);
}
