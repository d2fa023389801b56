// Runs the filters' programs as the kernel would, so that those for another processor can be tried.

#include "sandbox/syscall_filter.hpp"

#include <fcntl.h>
#include <gtest/gtest.h>
#include <linux/seccomp.h>
#include <seccomp.h>

#include <array>
#include <bit>
#include <csignal>

namespace grader {
namespace {

std::uint32_t action_of(const SyscallFilter& filter, const seccomp_data& call) {
  const auto words = std::bit_cast<std::array<std::uint32_t, sizeof call / 4>>(call);
  std::uint32_t value = 0;
  for (std::size_t next = 0;;) {
    const sock_filter step = filter.program().at(next++);
    const auto branch = [&](bool holds) { next += holds ? step.jt : step.jf; };
    switch (step.code) {
      case BPF_LD | BPF_ABS:
        value = words.at(step.k / 4);
        break;
      case BPF_ALU | BPF_AND:
        value &= step.k;
        break;
      case BPF_JMP:
        next += step.k;
        break;
      case BPF_JMP | BPF_JEQ:
        branch(value == step.k);
        break;
      case BPF_JMP | BPF_JGT:
        branch(value > step.k);
        break;
      case BPF_JMP | BPF_JGE:
        branch(value >= step.k);
        break;
      case BPF_RET:
        return step.k;
      default:
        throw std::runtime_error("an instruction that this test does not know");
    }
  }
}

class FilterFor : public testing::TestWithParam<std::uint32_t> {
 protected:
  static std::uint32_t action(const SyscallFilter& filter, const char* name,
                              std::array<std::uint64_t, 4> arguments = {}) {
    const int number = seccomp_syscall_resolve_name_arch(GetParam(), name);
    EXPECT_GE(number, 0) << name;
    return action_of(
        filter, {number, GetParam(), 0, {arguments[0], arguments[1], arguments[2], arguments[3]}});
  }
};

TEST_P(FilterFor, ASolutionMayComputeAndNothingElse) {
  const SyscallFilter filter = SyscallFilter::for_subject(GetParam());
  for (const char* name : {"mmap", "mprotect", "read", "write", "fstat", "ppoll", "exit_group"}) {
    EXPECT_EQ(action(filter, name), SCMP_ACT_ALLOW) << name;
  }
  for (const char* name : {"clone", "clone3", "execve", "socket", "kill", "ptrace", "unlinkat",
                           "renameat2", "openat2", "io_uring_setup", "process_vm_readv"}) {
    EXPECT_EQ(action(filter, name), SCMP_ACT_TRAP) << name;
  }
  EXPECT_EQ(action(filter, "write", {4}), SCMP_ACT_TRAP);
  EXPECT_EQ(action(filter, "openat", {0, 0, O_WRONLY}), SCMP_ACT_ERRNO(EACCES));
  EXPECT_EQ(action(filter, "openat", {0, 0, O_RDONLY | O_CLOEXEC}), SCMP_ACT_ERRNO(0));
  EXPECT_EQ(action(filter, "rt_sigprocmask", {SIG_BLOCK}), SCMP_ACT_ERRNO(0));
  EXPECT_EQ(action(filter, "rt_sigprocmask", {SIG_UNBLOCK}), SCMP_ACT_ALLOW);
}

TEST_P(FilterFor, AToolMayUseFilesAndTheBrokerSeesEachThatItOpens) {
  const SyscallFilter tool = SyscallFilter::for_tool(GetParam());
  const SyscallFilter broker = SyscallFilter::for_broker(GetParam());
  for (const char* name : {"execve", "openat", "unlinkat"}) {
    EXPECT_EQ(action(tool, name), SCMP_ACT_ALLOW) << name;
    EXPECT_EQ(action(broker, name), SCMP_ACT_NOTIFY) << name;
  }
  for (const char* name : {"newfstatat", "faccessat", "readlinkat", "prlimit64", "dup3", "rseq"}) {
    EXPECT_EQ(action(tool, name), SCMP_ACT_ALLOW) << name;
  }
  for (const char* name : {"clone", "socket", "execveat", "openat2", "open_by_handle_at", "chdir",
                           "symlinkat", "linkat", "mkdirat", "renameat2", "truncate"}) {
    EXPECT_EQ(action(tool, name), SCMP_ACT_ERRNO(ENOSYS)) << name;
  }
}

TEST_P(FilterFor, NoCallOfA32BitProgramPasses) {
  const SyscallFilter filter = SyscallFilter::for_subject(GetParam());
  for (const std::uint32_t other : {SCMP_ARCH_X86, SCMP_ARCH_ARM}) {
    for (int number = 0; number < 500; ++number) {
      ASSERT_EQ(action_of(filter, {number, other}), SCMP_ACT_TRAP) << number;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Processors, FilterFor,
                         testing::Values(SCMP_ARCH_X86_64, SCMP_ARCH_AARCH64),
                         [](const auto& processor) {
                           return processor.index == 0 ? "x86" : "arm";
                         });

}  // namespace
}  // namespace grader
