#include <hashlab/cuckoo/cuckoo_table.hpp>

#include "bulk/table_builds.hpp"

grader::BuildRecords grader::build_cuckoo_tables(const BuildPlan& plan) {
  return build_tables(hashlab::make_cuckoo_table, plan);
}
