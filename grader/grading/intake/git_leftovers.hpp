#pragma once

#include <string>
#include <string_view>
#include <vector>

// What a copy of a git repository holds in place of files that git keeps elsewhere.
namespace grader {

bool is_lfs_pointer(std::string_view bytes);

// The cause and the remedy, for the student.
std::string lfs_pointer_text(const std::string& path);
std::string empty_submodule_text(const std::string& path);

// The folders that the .gitmodules file at `path` names, as paths in the upload.
std::vector<std::string> submodule_folders(const std::string& path, std::string_view bytes);

}  // namespace grader
