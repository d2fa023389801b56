// What a solution does to memory outside its own basic blocks: it counts as steps, and new memory
// gets the fill byte. The linker sends the solution's calls of `f` to `__wrap_f`, for each function
// that compile/toolchain.cpp lists.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <cstring>

#include "bulk/counter.hpp"
#include "bulk/memory.hpp"

namespace {

// In rough proportion to the time that each takes.
constexpr std::size_t bytes_copied_in_a_step = 16;
constexpr std::size_t bytes_allocated_in_a_step = 64;
constexpr std::size_t steps_for_an_allocation = 16;

// Inlined, so that the return address is in the solution.
[[gnu::always_inline]] inline std::size_t charged(std::size_t bytes) {
  grader::take_steps(bytes / bytes_copied_in_a_step, __builtin_return_address(0));
  return bytes;
}

void fill(void* memory, std::size_t bytes) {
  // Filling more would make a large array take pages that the solution never touches.
  constexpr std::size_t most_bytes = 1 << 16;
  const std::optional<std::uint8_t> byte = grader::fill_byte();
  if (!byte || memory == nullptr) return;
  // Not memset(), which the sanitizer would check against a frame that is not set up yet.
  volatile std::uint64_t* words = static_cast<std::uint64_t*>(memory);
  const std::size_t count = (std::min(bytes, most_bytes) + 7) / 8;
  for (std::size_t i = 0; i < count; ++i) words[i] = *byte * 0x0101010101010101U;
}

// The sanitizer keeps a pointer of its own in the last bytes of a frame, behind the variables.
void* filled_frame(void* frame, std::size_t bytes) {
  fill(frame, bytes - sizeof(void*));
  return frame;
}

}  // namespace

extern "C" {

// AddressSanitizer calls this after every allocation.
void __sanitizer_malloc_hook(void* memory, std::size_t bytes) {
  grader::charge_steps(steps_for_an_allocation + bytes / bytes_allocated_in_a_step);
  fill(memory, bytes);
}

// The sanitizer's calloc() takes fresh pages to be zero, but the hook may have filled them.
void* __wrap_calloc(std::size_t count, std::size_t bytes) {
  void* memory = std::calloc(count, bytes);
  if (memory != nullptr) explicit_bzero(memory, charged(count * bytes));
  return memory;
}

void* __wrap_memcpy(void* to, const void* from, std::size_t bytes) {
  return std::memcpy(to, from, charged(bytes));
}

void* __wrap_memmove(void* to, const void* from, std::size_t bytes) {
  return std::memmove(to, from, charged(bytes));
}

void* __wrap_memset(void* to, int byte, std::size_t bytes) {
  return std::memset(to, byte, charged(bytes));
}

int __wrap_memcmp(const void* one, const void* other, std::size_t bytes) {
  return std::memcmp(one, other, charged(bytes));
}

const void* __wrap_memchr(const void* memory, int byte, std::size_t bytes) {
  const auto* start = static_cast<const char*>(memory);
  const auto* found = static_cast<const char*>(std::memchr(memory, byte, bytes));
  charged(found == nullptr ? bytes : static_cast<std::size_t>(found - start));
  return found;
}

// Local arrays, and variables whose address is taken, live in frames that the sanitizer hands out.
// It has a function for each size class, from 64 bytes to 64 KB.
#define HASHLAB_FILL_FRAMES(size_class)                                  \
  void* __asan_stack_malloc_##size_class(std::size_t bytes);             \
  void* __wrap___asan_stack_malloc_##size_class(std::size_t bytes) {     \
    return filled_frame(__asan_stack_malloc_##size_class(bytes), bytes); \
  }

HASHLAB_FILL_FRAMES(0)
HASHLAB_FILL_FRAMES(1)
HASHLAB_FILL_FRAMES(2)
HASHLAB_FILL_FRAMES(3)
HASHLAB_FILL_FRAMES(4)
HASHLAB_FILL_FRAMES(5)
HASHLAB_FILL_FRAMES(6)
HASHLAB_FILL_FRAMES(7)
HASHLAB_FILL_FRAMES(8)
HASHLAB_FILL_FRAMES(9)
HASHLAB_FILL_FRAMES(10)
}
