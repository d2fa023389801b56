#pragma once

#include <map>

#include "config/course.hpp"
#include "intake/submission.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {

using UploadFiles = std::map<std::string, std::string>;  // path to bytes

// The cheapest exercise, which these tests hand in.
inline const ExerciseId direct_address_id = {"chaining", "direct_address"};

std::string reference_source();
std::string stub_source();

// Returns the folder.
fs::path write_upload(const fs::path& folder, const UploadFiles& files);
std::string zipped(const UploadFiles& files);
void run_or_fail(const std::vector<std::string>& words, const fs::path& directory);

// Through a real folder.
Submission read_upload(const UploadFiles& files);
Solution solution_in(const UploadFiles& files);

// The message of the InputError; empty if the upload is accepted.
std::string refusal_of(const fs::path& upload);

// One correct solution as someone might hand it in. make() builds it in an empty folder.
struct UploadShape {
  std::string name;
  std::function<fs::path(const fs::path& scratch)> make;
};

std::vector<UploadShape> upload_shapes();

}  // namespace grader
