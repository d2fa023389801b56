#pragma once

// The files of the host that the compiler must be let read, as the compiler itself names them.

#include <set>
#include <string>
#include <vector>

#include "support/files.hpp"

namespace grader {

// The C and C++ libraries' headers in one of the compiler's include folders. The folders of other
// packages stay out, since a submission must compile alike on every host.
void add_headers_in(const fs::path& include_folder, std::set<fs::path>& paths);

// The files in a rule for make, as `g++ -M` writes it, that `paths` does not cover yet.
void add_prerequisites(const std::string& rule, std::set<fs::path>& paths);

// What the links under `paths` lead to. On Debian 13, for example, each of asm/*.h is a link into
// /usr/lib/linux, and leave to read a folder does not pass through a link.
void add_link_targets(std::set<fs::path>& paths);

}  // namespace grader
