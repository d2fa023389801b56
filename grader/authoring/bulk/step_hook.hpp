#pragma once

// The build puts this into each bridge, and so into the solution's own library. A call to another
// library would cost nearly twice as much.

#include "bulk/blocks.hpp"
#include "bulk/counter.hpp"

// With -fsanitize-coverage=trace-pc, g++ calls this in every basic block. A loop that never ends
// soon stops being noted, and then spends most of its time here. So that path takes no jump, and
// lies in one cache line.
extern "C" [[gnu::used, gnu::visibility("hidden"), gnu::aligned(64)]] inline void
__sanitizer_cov_trace_pc() {
  using grader::BlockPage;
  const void* address = __builtin_return_address(0);
  BlockPage* page = grader::block_page;
  if (page == nullptr) [[likely]] {
    if (--grader::steps_until_look <= 0) [[unlikely]] {
      grader::take_steps(0, address);
    }
    return;
  }
  const auto low_bits = static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(address));
  if (page->counts[BlockPage::slot_of(low_bits)]++ == 0) [[unlikely]] {
    page->addresses[page->noted++ % BlockPage::slots] = low_bits;
  }
  // Said twice, since a jump back to the copy above would slow every correct solution.
  if (--grader::steps_until_look <= 0) [[unlikely]] {
    grader::take_steps(0, address);
  }
}
