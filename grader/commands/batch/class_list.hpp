#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "batch/export/class_export.hpp"
#include "gradebook/adjustments.hpp"
#include "gradebook/gradebook.hpp"

// Joins what the export, the gradebook and the adjustments say about each student.
namespace grader {

// Gives the students their listed names and other ids, and the uploads Moodle's times. Returns the
// people in the sheet who handed in nothing. Throws InputError if the sheet does not fit.
std::vector<Student> learn_from_gradebook(ClassExport& exported, const Gradebook& gradebook);

struct ClassAdjustments {
  std::map<std::string, std::vector<Adjustment>> by_student = {};  // by id_key()
  std::vector<std::string> notes = {};                             // on rows that did not apply

  const std::vector<Adjustment>& of(const Student& student) const;
};

// A row names a student by their id, by any other id of theirs that is known, or by their group.
// One of the `absent` who is given points gets an empty upload. Throws InputError if a student's
// rows contradict each other.
ClassAdjustments assign_adjustments(const Adjustments& adjustments, ClassExport& exported,
                                    const std::vector<Student>& absent);

}  // namespace grader
