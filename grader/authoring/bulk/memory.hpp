#pragma once

// The functions in this folder run in the student's process, beside the solution. Most are loops
// that spare a round trip for each call. None holds an expected value or reaches a verdict.

#include <cstdint>
#include <optional>

namespace grader {

// On the heap, by AddressSanitizer's count. 0 in a program without it.
std::uint64_t allocated_bytes();

// From now on, new memory holds this byte until the solution writes to it.
void fill_new_memory_with(std::uint8_t byte);

// That byte, if one has been chosen. This does not cross the wire.
std::optional<std::uint8_t> fill_byte();

}  // namespace grader
