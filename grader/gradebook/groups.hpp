#pragma once

#include <string>
#include <vector>

#include "gradebook/people.hpp"

namespace grader {

struct Group {
  std::string name;
  std::vector<Student> members;
};

// Empty if the sheet has no column "group_name" or "Group". Where it has several kinds of id,
// members get the kind that the `submitters` have.
std::vector<Group> read_groups(const Sheet& sheet, const std::vector<std::string>& id_headings,
                               const std::vector<Student>& submitters);

}  // namespace grader
