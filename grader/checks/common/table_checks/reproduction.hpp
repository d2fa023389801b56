#pragma once

#include "table_checks/scenario.hpp"

namespace grader {

// `auto <variable> = checked_...(...);`
std::string construction_text(const TableKind& kind, const Scenario& scenario,
                              const std::string& variable);

// `<variable>.insert(1, 2);`
std::string statement_text(const Call& call, const std::string& variable);

// The scenario as a GoogleTest case.
std::string reproduction_of(const TableKind& kind, const Scenario& scenario);

}  // namespace grader
