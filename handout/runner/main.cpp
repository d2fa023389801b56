// The main() of every test program of the kit. It runs the tests, and where there is no
// LeakSanitizer, as on macOS and Windows, it looks for leaks itself.

#include <gtest/gtest.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

#ifdef HASHLAB_HAS_ADDRESS_SANITIZER

extern "C" std::size_t __sanitizer_get_current_allocated_bytes();

static std::size_t memory_in_use() { return __sanitizer_get_current_allocated_bytes(); }

#elif defined(_WIN32)

#include <malloc.h>

// A new operator new would not reach the DLLs here, but they all share this heap.
static std::size_t memory_in_use() {
  std::size_t bytes = 0;
  for (_HEAPINFO block{}; _heapwalk(&block) == _HEAPOK;) {
    if (block._useflag == _USEDENTRY) bytes += block._size;
  }
  return bytes;
}

#else

static std::atomic<std::size_t> live_blocks;

static std::size_t memory_in_use() { return live_blocks; }

void* operator new(std::size_t size) {
  void* block = std::malloc(size == 0 ? 1 : size);
  if (block == nullptr) throw std::bad_alloc();
  ++live_blocks;
  return block;
}

void operator delete(void* block) noexcept {
  if (block != nullptr) --live_blocks;
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

#endif

namespace {

bool has_leak_sanitizer() {
#if defined(HASHLAB_HAS_ADDRESS_SANITIZER) && defined(__linux__)
  const char* options = std::getenv("ASAN_OPTIONS");
  return options == nullptr || std::strstr(options, "detect_leaks=0") == nullptr;
#else
  return false;
#endif
}

bool another_run_keeps_memory() {
  const std::size_t before = memory_in_use();
  return RUN_ALL_TESTS() == 0 && memory_in_use() > before;
}

// Some memory is taken once and rightly kept, such as a buffer for output. Only a leak takes more
// with every run.
bool tests_leak() {
#ifdef _WIN32
  const char* nowhere = "NUL";
#else
  const char* nowhere = "/dev/null";
#endif
  return std::freopen(nowhere, "w", stdout) != nullptr && another_run_keeps_memory() &&
         another_run_keeps_memory() && another_run_keeps_memory();
}

}  // namespace

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  if (RUN_ALL_TESTS() != 0) return 1;
  const bool ran_any = testing::UnitTest::GetInstance()->successful_test_count() > 0 &&
                       !testing::GTEST_FLAG(list_tests);
  // In a debugger, a second run would stop at every breakpoint again.
  if (testing::GTEST_FLAG(break_on_failure)) return 0;
  if (!ran_any || has_leak_sanitizer() || !tests_leak()) return 0;
  std::fputs(
      "Memory leak: the answers are right, but each run of these tests leaves more memory in use.\n"
      "The grader takes marks for that. Does every new have its delete? A std::unique_ptr deletes\n"
      "for you, unless you call release() on it.\n",
      stderr);
  return 1;
}
