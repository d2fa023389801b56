#pragma once

#include <cstdint>

namespace grader {

// Where the student's library is in its process: an address less this is an offset into it. It is
// 0 where no library is loaded.
std::uint64_t library_base();

}  // namespace grader
