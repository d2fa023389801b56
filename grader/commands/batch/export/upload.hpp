#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "config/time_text.hpp"
#include "gradebook/people.hpp"
#include "intake/submission.hpp"

namespace grader {

struct UploadItem {
  fs::path location;
  // For a file of a flat export, the name that the student gave it. Otherwise empty.
  std::string own_name = {};
  std::uint64_t order = 0;  // higher for what came later; equal for what came together
  std::string time = {};    // when it came, as the export writes it; empty if it does not say
};

// Where one student's or one group's work is in an export. Nothing of it has been read yet.
struct Upload {
  std::vector<Student> students;  // at least one
  std::vector<UploadItem> items;
  bool late = false;                       // in the platform's view
  std::vector<std::string> concerns = {};  // sentences for the staff
  std::string instead_of_files = {};       // such as "a link", if that is what was handed in
  // How the name of a file must begin for the platform to give it back to these students.
  std::string return_prefix = {};
  // As Gradescope's export or Moodle's worksheet writes them; else empty.
  std::string submitted = {};
  std::vector<std::string> own_dues = {};
  DateOrder date_order = DateOrder::unknown;
  bool is_absence = false;  // nothing was handed in, but the staff gave a mark
};

struct MergedUpload {
  Submission submission;
  std::string time = {};  // by when all that is graded had come
  std::vector<std::string> concerns = {};
};

// Reads the items as one attempt: each exercise comes from the newest that has work on it. Throws
// InputError if none is usable, with a reason that holds no path of this host.
MergedUpload merge_upload(const Upload& upload, const std::vector<ExerciseId>& exercises);

// A name from an export, as one line of UTF-8.
std::string display_name(std::string_view bytes);

}  // namespace grader
