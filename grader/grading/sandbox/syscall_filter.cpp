#include "sandbox/syscall_filter.hpp"

#include <fcntl.h>
#include <linux/seccomp.h>
#include <seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <memory>

#include "support/errors.hpp"

namespace grader {
namespace {

// Stands for the id of the process, which is known only when the filter is installed. No real id is
// this large.
constexpr std::uint32_t own_pid = 0x7e1f7e1f;

// Returns 0 without making the call.
constexpr std::uint32_t pretend = SCMP_ACT_ERRNO(0);

scmp_arg_cmp argument_is(unsigned index, std::uint64_t value) {
  return {index, SCMP_CMP_EQ, value, 0};
}

scmp_arg_cmp bits_are(unsigned index, std::uint64_t mask, std::uint64_t value) {
  return {index, SCMP_CMP_MASKED_EQ, mask, value};
}

class Rules {
 public:
  Rules(std::uint32_t otherwise, std::uint32_t processor)
      : context_(seccomp_init(otherwise), seccomp_release),
        processor_(processor == 0 ? seccomp_arch_native() : processor) {
    if (!context_) throw GraderFault("cannot start a seccomp filter");
    if (processor_ != seccomp_arch_native()) {
      check(seccomp_arch_add(context_.get(), processor_), "another processor");
      check(seccomp_arch_remove(context_.get(), SCMP_ARCH_NATIVE), "another processor");
    }
    check(seccomp_attr_set(context_.get(), SCMP_FLTATR_ACT_BADARCH, otherwise), "other ABIs");
  }

  void add(std::uint32_t action, std::initializer_list<const char*> calls,
           std::initializer_list<scmp_arg_cmp> conditions = {}) {
    for (const char* call : calls) {
      // Arm has no open() or poll(), for example, but only their newer forms.
      if (seccomp_syscall_resolve_name_arch(processor_, call) < 0) continue;
      check(seccomp_rule_add_array(context_.get(), action, seccomp_syscall_resolve_name(call),
                                   static_cast<unsigned>(conditions.size()), conditions.begin()),
            call);
    }
  }

  void allow(std::initializer_list<const char*> calls,
             std::initializer_list<scmp_arg_cmp> conditions = {}) {
    add(SCMP_ACT_ALLOW, calls, conditions);
  }

  std::vector<sock_filter> compile() const {
    const Descriptor file = memory_file();
    check(seccomp_export_bpf(context_.get(), file.get()), "export");
    std::string bytes;
    if (lseek(file.get(), 0, SEEK_SET) != 0 || !read_all(file.get(), bytes)) {
      throw_system_fault("read the seccomp filter back");
    }
    std::vector<sock_filter> program(bytes.size() / sizeof(sock_filter));
    std::memcpy(program.data(), bytes.data(), program.size() * sizeof(sock_filter));
    return program;
  }

 private:
  static void check(int result, const std::string& step) {
    if (result >= 0) return;
    errno = -result;
    throw_system_fault("build the seccomp filter (" + step + ")");
  }

  std::unique_ptr<void, void (*)(scmp_filter_ctx)> context_;
  std::uint32_t processor_;
};

// What any process needs, and what reaches nothing outside it.
void allow_computing(Rules& rules) {
  rules.allow({"brk", "munmap", "mremap", "mprotect", "madvise", "futex", "close"});
  // Shared pages can be dropped from the resident size and still take memory.
  rules.allow({"mmap"}, {bits_are(3, MAP_SHARED, 0)});
  rules.allow({"exit", "exit_group", "restart_syscall", "sched_yield", "getrandom"});
  rules.allow({"rt_sigaction", "rt_sigreturn", "sigaltstack"});
  // glibc blocks every signal before it forks or starts a thread. A forbidden call would then kill
  // the process at once, with no chance to say which line made it.
  rules.allow({"rt_sigprocmask"}, {argument_is(0, SIG_UNBLOCK)});
  rules.add(pretend, {"rt_sigprocmask"}, {{0, SCMP_CMP_NE, SIG_UNBLOCK, 0}});
  rules.allow({"clock_gettime", "clock_getres", "gettimeofday", "time", "times", "getrusage"});
  rules.allow({"getpid", "gettid", "getuid", "geteuid", "getgid", "getegid", "sysinfo", "uname"});
  rules.allow({"kill", "tkill", "tgkill"}, {argument_is(0, own_pid)});
}

void allow_given_descriptors(Rules& rules) {
  const scmp_arg_cmp given = bits_are(0, 0xfffffffc, 0);
  rules.allow({"read", "readv", "pread64", "write", "writev", "recvfrom"}, {given});
  rules.allow({"lseek", "ftruncate", "fstat"}, {given});
  rules.allow({"sendto"}, {given, argument_is(4, 0)});
  // This is how glibc spells fstat().
  rules.allow({"newfstatat"}, {given, bits_are(3, AT_EMPTY_PATH, AT_EMPTY_PATH)});
}

// The loader's way to open a file gets descriptor 0. Debugging code that looks for a terminal or
// opens a log is told no, and carries on.
void answer_file_calls(Rules& rules) {
  constexpr std::uint64_t as_loader = O_RDONLY | O_CLOEXEC;
  constexpr std::uint32_t refuse = SCMP_ACT_ERRNO(EACCES);
  rules.add(pretend, {"openat"}, {argument_is(2, as_loader)});
  rules.add(refuse, {"openat"}, {{2, SCMP_CMP_NE, as_loader, 0}});
  rules.add(refuse, {"newfstatat"}, {bits_are(3, AT_EMPTY_PATH, 0)});
  rules.add(refuse, {"open", "creat", "stat", "lstat", "statx", "access", "faccessat", "faccessat2",
                     "readlink", "readlinkat", "getcwd", "getdents64", "mkdir", "mkdirat"});
  rules.add(refuse, {"fcntl", "dup", "dup2", "dup3", "pipe", "pipe2", "fsync", "prctl"});
  rules.add(SCMP_ACT_ERRNO(ENOTTY), {"ioctl"});
}

// `load` gives the program to the kernel, and its result is returned. `action` is for the error.
int install_program(std::vector<sock_filter> program, const char* action,
                    int (*load)(const sock_fprog&)) {
  for (sock_filter& instruction : program) {
    if (instruction.k == own_pid) instruction.k = static_cast<std::uint32_t>(getpid());
  }
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) throw_system_fault(action);
  const int result = load({static_cast<unsigned short>(program.size()), program.data()});
  if (result < 0) throw_system_fault(action);
  return result;
}

}  // namespace

SyscallFilter SyscallFilter::for_subject(std::uint32_t processor) {
  Rules rules(SCMP_ACT_TRAP, processor);
  allow_computing(rules);
  allow_given_descriptors(rules);
  answer_file_calls(rules);
  rules.allow({"nanosleep", "clock_nanosleep", "pause", "poll", "ppoll", "select", "pselect6"});
  rules.allow({"alarm", "setitimer", "rt_sigsuspend", "getppid", "getcpu", "getrlimit"});
  rules.allow({"sched_getaffinity"}, {argument_is(0, 0)});
  rules.allow({"prlimit64"}, {argument_is(0, 0), argument_is(2, 0)});
  return SyscallFilter(rules.compile());
}

SyscallFilter SyscallFilter::for_tool(std::uint32_t processor) {
  Rules rules(SCMP_ACT_ERRNO(ENOSYS), processor);
  allow_computing(rules);
  rules.allow({"execve", "arch_prctl", "set_tid_address", "set_robust_list", "rseq"});
  rules.allow({"open", "openat", "read", "readv", "pread64", "write", "writev", "pwrite64", "lseek",
               "ftruncate", "unlink", "unlinkat", "umask", "getcwd", "dup", "dup2", "dup3"});
  rules.allow({"stat", "lstat", "fstat", "newfstatat", "statx", "access", "faccessat", "faccessat2",
               "readlink", "readlinkat", "getrlimit"});
  rules.allow({"prlimit64"}, {argument_is(0, 0)});
  for (const unsigned command : {F_GETFD, F_SETFD, F_GETFL}) {
    rules.allow({"fcntl"}, {argument_is(1, command)});
  }
  // The linker marks its output executable, and Landlock has no say over modes.
  rules.add(pretend, {"chmod", "fchmod", "fchmodat"});
  return SyscallFilter(rules.compile());
}

SyscallFilter SyscallFilter::for_broker(std::uint32_t processor) {
  Rules rules(SCMP_ACT_ALLOW, processor);
  rules.add(SCMP_ACT_NOTIFY, {"open", "openat", "unlink", "unlinkat", "execve"});
  return SyscallFilter(rules.compile());
}

void SyscallFilter::require_support() {
  // A kernel that has filters objects to the missing program, and an emulator to the request.
  if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, nullptr, 0, 0) != 0 && errno == EFAULT) return;
  throw GraderFault(
      "cannot confine student code: seccomp filters do not work here. The usual cause is an "
      "emulator, as when an x86-64 image runs on an Arm laptop. Build the image for this "
      "processor: run 'docker build' without --platform and without BASE_IMAGE. Or pass "
      "--no-sandbox if you trust the code");
}

void SyscallFilter::install() const {
  install_program(program_, "install a seccomp filter (--no-sandbox grades without one)",
                  [](const sock_fprog& whole) {
                    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &whole, 0, 0);
                  });
}

Descriptor SyscallFilter::install_with_listener() const {
  return Descriptor(install_program(
      program_, "install a seccomp filter with a listener", [](const sock_fprog& whole) {
        return static_cast<int>(syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER,
                                        SECCOMP_FILTER_FLAG_NEW_LISTENER, &whole));
      }));
}

}  // namespace grader
