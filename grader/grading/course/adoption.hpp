#pragma once

#include "checking/catalog.hpp"

namespace grader {

// Gives each of a course folder's checks and tests its exercise, and puts it in the catalog in
// place of what it replaces. Throws InputError.
void adopt_checks(std::vector<Check> checks);

}  // namespace grader
