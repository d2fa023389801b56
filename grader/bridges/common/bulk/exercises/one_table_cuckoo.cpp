#include <hashlab/cuckoo/one_table_cuckoo.hpp>

#include "bulk/table_builds.hpp"

grader::BuildRecords grader::build_one_table_cuckoos(const BuildPlan& plan) {
  return build_tables(hashlab::make_one_table_cuckoo, plan);
}
