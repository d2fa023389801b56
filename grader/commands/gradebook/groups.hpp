#pragma once

#include <string>
#include <vector>

#include "gradebook/roster.hpp"

namespace grader {

struct Group {
  std::string name;
  std::vector<Student> members;
};

// Of a Moodle worksheet, or of a sheet with a column "group_name" or "Group"; else empty. Where it
// has several kinds of id, members get the kind that the `submitters` have.
std::vector<Group> read_groups(const Roster& roster, const std::vector<Student>& submitters);

}  // namespace grader
