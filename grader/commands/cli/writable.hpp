#pragma once

#include "support/files.hpp"

namespace grader {

// Throws InputError if write_file() would fail for this path. Makes nothing. Call it before slow
// work, so that none is wasted.
void require_writable_file(const fs::path& file);

// The same for a folder that files are to go in, and that need not exist yet.
void require_writable_folder(const fs::path& folder);

}  // namespace grader
