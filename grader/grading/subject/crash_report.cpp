#include "subject/crash_report.hpp"

#include <dlfcn.h>
#include <link.h>
#include <sys/uio.h>
#include <unistd.h>
#include <unwind.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "bulk/counter.hpp"
#include "sandbox/subject_confinement.hpp"
#include "wire/control.hpp"
#include "wire/peer.hpp"

extern "C" const char* __asan_get_report_description();
extern "C" void* __asan_get_report_address();
extern "C" std::size_t __asan_get_alloc_stack(void* address, void** stack, std::size_t most,
                                              int* thread);
extern "C" std::size_t __asan_get_free_stack(void* address, void** stack, std::size_t most,
                                             int* thread);
extern "C" void __ubsan_get_current_report_data(const char** kind, const char** message,
                                                const char** file, unsigned* line, unsigned* column,
                                                char** address);

namespace grader {
namespace {

using wire::CrashReport;

struct Walk {
  std::uint64_t* trace;
  std::uintptr_t base = 0;
  std::uintptr_t end = 0;
  std::size_t found = 0;
  std::size_t frames = 0;
};

// Also during dlopen(), when a static initialiser may crash.
int find_library(dl_phdr_info* object, std::size_t, void* data) {
  if (std::strcmp(object->dlpi_name, SubjectConfinement::library_path()) != 0) return 0;
  Walk& walk = *static_cast<Walk*>(data);
  walk.base = object->dlpi_addr;
  for (int i = 0; i < object->dlpi_phnum; ++i) {
    const auto& segment = object->dlpi_phdr[i];
    walk.end = std::max(walk.end, walk.base + segment.p_vaddr + segment.p_memsz);
  }
  return 1;
}

_Unwind_Reason_Code note_frame(_Unwind_Context* context, void* data) {
  constexpr std::size_t deepest = 200;
  Walk& walk = *static_cast<Walk*>(data);
  int interrupted = 0;
  std::uintptr_t address = _Unwind_GetIPInfo(context, &interrupted);
  // A return address may belong to the line after the call.
  if (interrupted == 0) --address;
  if (address > walk.base && address < walk.end) walk.trace[walk.found++] = address - walk.base;
  const bool enough = walk.found == CrashReport::most_frames || ++walk.frames == deepest;
  return enough ? _URC_END_OF_STACK : _URC_NO_REASON;
}

void fill_trace(CrashReport& crash_report) {
  Walk walk{crash_report.trace};
  dl_iterate_phdr(find_library, &walk);
  _Unwind_Backtrace(note_frame, &walk);
}

// Some versions of the sanitizer abort when they are asked for a stack that they did not keep.
bool keeps_histories() {
  const char* options = std::getenv("ASAN_OPTIONS");
  return options != nullptr && std::strstr(options, "malloc_context_size=0") == nullptr;
}

// `stack_of` is one of the sanitizer's two functions. It has stepped back from the return
// addresses.
void fill_history(std::uint64_t* trace, decltype(__asan_get_alloc_stack) stack_of) {
  Walk walk{trace};
  dl_iterate_phdr(find_library, &walk);
  std::array<void*, CrashReport::most_frames> stack{};
  const std::size_t depth =
      stack_of(__asan_get_report_address(), stack.data(), stack.size(), nullptr);
  for (std::size_t i = 0; i < depth; ++i) {
    const auto address = reinterpret_cast<std::uintptr_t>(stack[i]);
    if (address > walk.base && address < walk.end) trace[walk.found++] = address - walk.base;
  }
}

[[noreturn]] void die(CrashReport crash_report) {
  // Unwinding a smashed stack may crash too. The first cause is the one to tell.
  static CrashReport first;
  static volatile bool dying = false;
  if (!dying) {
    dying = true;
    first = crash_report;
    fill_trace(first);
    // Some libraries print a failed assertion with printf.
    if (first.signal == SIGABRT) std::fflush(stdout);
  }
  std::uint32_t length = 1 + sizeof first;
  wire::Frame kind = wire::Frame::crash_report;
  const std::array<iovec, 3> pieces{{{&length, sizeof length}, {&kind, 1}, {&first, sizeof first}}};
  _exit(writev(wire::subject_socket, pieces.data(), pieces.size()) < 0 ? 2 : 1);
}

std::uintptr_t stack_top = 0;

void on_signal(int number, siginfo_t* info, void*) {
  constexpr std::uintptr_t null_page = 4096;
  constexpr std::uintptr_t deepest_stack = std::uintptr_t{1} << 30;
  CrashReport crash_report{.signal = number};
  const auto address = reinterpret_cast<std::uintptr_t>(info->si_addr);
  if (number == SIGSEGV && info->si_code != SI_KERNEL) {
    if (address < null_page) crash_report.cause = CrashReport::Cause::null_pointer;
    if (stack_top - address < deepest_stack)
      crash_report.cause = CrashReport::Cause::stack_overflow;
  }
  die(crash_report);
}

CrashReport last_throw;

CallStack call_stack() {
  CrashReport here;
  fill_trace(here);
  return std::to_array(here.trace);
}

}  // namespace

void warm_up_unwinder() {
  try {
    throw std::runtime_error("warm-up");
  } catch (const std::runtime_error&) {
    last_throw = {};
  }
}

void prepare_crash_reports() {
  stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  static std::array<char, 1 << 17> spare_stack;
  const stack_t stack{.ss_sp = spare_stack.data(), .ss_size = spare_stack.size()};
  sigaltstack(&stack, nullptr);

  struct sigaction action {};
  action.sa_sigaction = on_signal;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
  for (const int number :
       {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGSYS, SIGXFSZ, SIGALRM}) {
    sigaction(number, &action, nullptr);
  }
  std::atexit([] { die({.cause = CrashReport::Cause::exit}); });
  watch_steps([] { die({.cause = CrashReport::Cause::out_of_steps}); }, call_stack);
}

wire::Trace trace_of_last_throw() {
  return {std::begin(last_throw.trace), std::ranges::find(last_throw.trace, 0)};
}

}  // namespace grader

// AddressSanitizer calls this before it prints its report.
extern "C" void __asan_on_error() {
  grader::CrashReport crash_report{.cause = grader::CrashReport::Cause::sanitizer};
  std::strncpy(crash_report.finding, __asan_get_report_description(),
               sizeof crash_report.finding - 1);
  if (grader::keeps_histories()) {
    grader::fill_history(crash_report.allocation, __asan_get_alloc_stack);
    grader::fill_history(crash_report.release, __asan_get_free_stack);
  }
  grader::die(crash_report);
}

// So does UndefinedBehaviorSanitizer.
extern "C" void __ubsan_on_report() {
  const char* kind = nullptr;
  const char* message = nullptr;
  const char* file = nullptr;
  unsigned line = 0;
  unsigned column = 0;
  char* address = nullptr;
  __ubsan_get_current_report_data(&kind, &message, &file, &line, &column, &address);
  grader::CrashReport crash_report{.cause = grader::CrashReport::Cause::undefined_behaviour};
  std::strncpy(crash_report.finding, message, sizeof crash_report.finding - 1);
  grader::die(crash_report);
}

// Every `throw` calls this. By the time that an exception is caught, its stack is gone.
// It has another name in the source, as compilers disagree about the types in its declaration.
void note_throw(void* exception, void* type, void (*destroy)(void*)) asm("__cxa_throw");
void note_throw(void* exception, void* type, void (*destroy)(void*)) {
  using Throw = void (*)(void*, void*, void (*)(void*));
  static const auto real_throw = reinterpret_cast<Throw>(dlsym(RTLD_NEXT, "__cxa_throw"));
  grader::last_throw = {};
  grader::fill_trace(grader::last_throw);
  real_throw(exception, type, destroy);
  __builtin_unreachable();
}
