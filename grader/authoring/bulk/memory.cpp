#include "bulk/memory.hpp"

#include <cstddef>

extern "C" __attribute__((weak)) std::size_t __sanitizer_get_current_allocated_bytes();

namespace grader {
namespace {

std::optional<std::uint8_t> chosen_fill;

}  // namespace

void fill_new_memory_with(std::uint8_t byte) { chosen_fill = byte; }

std::optional<std::uint8_t> fill_byte() { return chosen_fill; }

std::uint64_t allocated_bytes() {
  if (__sanitizer_get_current_allocated_bytes == nullptr) return 0;
  return __sanitizer_get_current_allocated_bytes();
}

}  // namespace grader
