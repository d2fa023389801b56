#pragma once

// Which basic blocks of the student's file have run. The step counter writes this into memory that
// the grader shares, so it takes no round trip and outlasts a crash. The student's code can write
// there too: it may decide which lines a failure names, and never a mark.

#include <cstddef>
#include <cstdint>

namespace grader {

struct BlockPage {
  // hashlab-subject starts with it at this descriptor.
  static constexpr int descriptor = 4;
  static constexpr std::size_t slots = 1 << 14;

  // Blocks share a slot only if they are 128 KB apart, or hold nothing but the counter's call.
  static constexpr std::size_t slot_of(std::uint32_t address) { return address / 8 % slots; }

  std::uint64_t library_base;
  std::uint32_t noted;
  // The low 32 bits, for the first `noted` blocks, in the order of their first runs.
  std::uint32_t addresses[slots];
  std::uint32_t counts[slots];
};

// On the student's side: the step counter writes here from now on.
void note_blocks_in(BlockPage& page);

}  // namespace grader
