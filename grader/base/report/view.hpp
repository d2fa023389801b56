#pragma once

#include "report/report.hpp"

namespace grader {

// What a student may see now: no seed, no staff notes, and of each check only what its feedback
// level allows. Checks that are not visible are left out of the list, the score and the maximum;
// their points are in PartResult::withheld_points.
Report student_view(const Report& report);

// The same with every check kept, for a platform that enforces each check's visibility itself.
Report student_view_of_all_checks(const Report& report);

// Whether a student who sees this check may see its exercise's compiler warnings beside it.
bool may_show_warnings(const CheckResult& check);

// A public check is visible whatever its exercise's setting.
Visibility visibility_of(const CheckResult& check);

}  // namespace grader
