#pragma once

#include <vector>

#include "batch/export/class_export.hpp"
#include "gradebook/groups.hpp"

namespace grader {

// Gives each group's upload to all of its members. It is the upload that is named after the group,
// or else the only one that any member made. A member who has their own keeps it.
void add_group_members(ClassExport& exported, const std::vector<Group>& groups);

}  // namespace grader
