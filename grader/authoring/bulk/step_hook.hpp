#pragma once

// The build puts this into each bridge, and so into the solution's own library. A call to another
// library would cost nearly twice as much.

#include "bulk/blocks.hpp"
#include "bulk/counter.hpp"

// With -fsanitize-coverage=trace-pc, g++ calls this in every basic block.
extern "C" [[gnu::used, gnu::visibility("hidden")]] inline void __sanitizer_cov_trace_pc() {
  using grader::BlockPage;
  const void* address = __builtin_return_address(0);
  if (BlockPage* page = grader::block_page) {
    const auto low_bits = static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(address));
    if (page->counts[BlockPage::slot_of(low_bits)]++ == 0) [[unlikely]] {
      page->addresses[page->noted++ % BlockPage::slots] = low_bits;
    }
  }
  if (--grader::steps_until_look <= 0) grader::take_steps(0, address);
}
