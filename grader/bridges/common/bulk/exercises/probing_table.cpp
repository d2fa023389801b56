#include <hashlab/probing/probing_table.hpp>

#include "bulk/table_builds.hpp"

grader::BuildRecords grader::build_linear_probing_tables(const BuildPlan& plan) {
  return build_tables(std::bind_front(hashlab::make_probing_table, hashlab::ProbeSequence::linear),
                      plan);
}
