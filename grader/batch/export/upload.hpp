#pragma once

#include <string>
#include <vector>

#include "gradebook/people.hpp"
#include "intake/submission.hpp"

namespace grader {

struct UploadItem {
  fs::path location;
  // For a file of a flat export, the name that the student gave it. Otherwise empty.
  std::string own_name = {};
  std::size_t age = 0;  // 0 is the newest. Equal where the export does not tell.
};

// Where one student's or one group's work is in an export. Nothing of it has been read yet.
struct Upload {
  std::vector<Student> students;  // at least one
  std::vector<UploadItem> items;
  bool late = false;
  std::vector<std::string> concerns = {};  // sentences for the staff
};

// Throws InputError if the upload is unusable, with a reason that holds no path of this host.
Submission read_upload(const Upload& upload, const std::vector<ExerciseId>& exercises);

// A name from an export, as one line of UTF-8.
std::string display_name(std::string_view bytes);

}  // namespace grader
