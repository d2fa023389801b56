#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"

namespace grader {

struct Omission {
  fs::path path;  // where it would have gone
  std::string reason;
};

// Writes an export's files into an empty folder. Links, and whatever is past one student's share
// of the disk, are left out; the result names the first few of each student. Throws InputError if
// the archive is damaged or the disk is full.
std::vector<Omission> unpack_export(const fs::path& archive, const fs::path& folder);

// Left by an operating system or a tool. A dot in front is not enough: a name may have one.
bool is_litter(const fs::path& entry);

}  // namespace grader
