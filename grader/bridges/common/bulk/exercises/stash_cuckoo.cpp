#include <hashlab/cuckoo/stash_cuckoo.hpp>

#include "bulk/table_builds.hpp"

grader::BuildRecords grader::build_cuckoo_tables_with_one_stash_cell(const BuildPlan& plan) {
  return build_tables(std::bind_front(hashlab::make_stash_cuckoo, 1U), plan);
}
