#include "sandbox/subject_confinement.hpp"

#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "sandbox/privileges.hpp"
#include "support/child_process.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

struct AddressLimit {
  int resource;
  const char* command;
};

constexpr std::array<AddressLimit, 2> address_limits{
    {{RLIMIT_AS, "ulimit -v"}, {RLIMIT_DATA, "ulimit -d"}}};

// The folder is removed at once, so nothing can be put in it and nothing is left behind. Where
// root may not do this, the filter stands alone, as it does for an ordinary user.
void enter_empty_root() {
  std::string folder = "/tmp/hashlab-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) return;
  const bool inside = chdir(folder.c_str()) == 0;
  rmdir(folder.c_str());
  if (inside && chroot(".") != 0 && errno != EPERM && errno != ENOENT) {
    throw_system_fault("enter an empty root folder");
  }
}

}  // namespace

SubjectConfinement::SubjectConfinement(bool confined, std::uint64_t output_limit_bytes)
    : output_limit_bytes_(output_limit_bytes), parent_(getpid()) {
  if (!confined) return;
  filter_ = SyscallFilter::for_subject();
  if (geteuid() == 0) enter_empty_root();
}

void SubjectConfinement::enter() const {
  close_descriptors_from(4);
  // Every child shares these offsets, which must carry nothing from one check to the next.
  for (const int file : {STDIN_FILENO, STDOUT_FILENO}) lseek(file, 0, SEEK_SET);
  lower_limit(RLIMIT_FSIZE, output_limit_bytes_);
  lower_limit(RLIMIT_CORE, 0);
  if (filter_) {
    if (geteuid() == 0 && !become_user(spare_user())) drop_capabilities();
    lower_limit(RLIMIT_NPROC, 0);
    // A crash reporter that takes cores through a pipe ignores RLIMIT_CORE.
    prctl(PR_SET_DUMPABLE, 0);
  }
  die_with(parent_);
  if (filter_) filter_->install();
}

void SubjectConfinement::seal() const {
  if (!filter_) close(STDIN_FILENO);
}

const char* SubjectConfinement::library_path() { return "/proc/self/fd/0"; }

std::vector<std::string> subject_environment(bool keeps_histories) {
  // It takes time to keep the call stack of each allocation and release.
  const std::string frames = keeps_histories ? "24" : "0";
  return {"ASAN_OPTIONS=malloc_context_size=" + frames +
              ":"
              // With the default quarantine, correct code seems to need hundreds of megabytes.
              // Each check's process also pays a page fault for every page of it.
              "quarantine_size_mb=1:thread_local_quarantine_size_kb=64:"
              "allocator_release_to_os_interval_ms=-1:"
              "allocator_may_return_null=1:max_allocation_size_mb=2048:"
              // Finds a returned lambda that captured a local by reference.
              "detect_stack_use_after_return=1:max_uar_stack_size_log=16:"
              // These two need ptrace and files. The grader does both jobs itself.
              "detect_leaks=0:symbolize=0:"
              "handle_segv=0:handle_sigbus=0:handle_abort=0:handle_sigill=0:handle_sigfpe=0:"
              "detect_odr_violation=0:print_legend=0:color=never",
          "UBSAN_OPTIONS=symbolize=0:color=never", "TZ=UTC0"};
}

void require_address_space() {
  constexpr rlim_t enough = rlim_t{1} << 45;
  for (const auto& [resource, command] : address_limits) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_max >= enough) continue;
    throw GraderFault(
        std::string("cannot run student code under '") + command + " " +
        std::to_string(limit.rlim_max >> 10) +
        "': AddressSanitizer reserves terabytes of addresses, though it uses little memory. Run "
        "hashlab where that limit is not set, such as a compute node. hashlab limits each "
        "solution's real memory itself");
  }
}

void prepare_subject_exec() {
  // This raises each soft limit to the hard one, as any process may.
  for (const AddressLimit& each : address_limits) lower_limit(each.resource, RLIM_INFINITY);
  volunteer_for_oom_killer();
  // Where vm.mmap_rnd_bits is 32, a program can be placed on top of an older sanitizer's heap.
  // Docker refuses this call, so the subject is also linked at a fixed address.
  personality(ADDR_NO_RANDOMIZE);
  // The depth at which recursion overflows must not depend on the caller's shell.
  constexpr rlim_t stack_bytes = 8 << 20;
  rlimit stack{};
  if (getrlimit(RLIMIT_STACK, &stack) != 0) return;
  stack.rlim_cur = std::min(stack.rlim_max, stack_bytes);
  setrlimit(RLIMIT_STACK, &stack);
}

}  // namespace grader
