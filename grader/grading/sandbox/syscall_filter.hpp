#pragma once

#include <linux/filter.h>

#include <cstdint>
#include <vector>

#include "support/descriptor.hpp"

namespace grader {

// A seccomp program, ready to be installed in any number of forked processes. `processor` is one of
// libseccomp's SCMP_ARCH values, and 0 means this host's.
class SyscallFilter {
 public:
  // For a student's code: memory, clocks, signals to itself and descriptors 0 to 3.
  static SyscallFilter for_subject(std::uint32_t processor = 0);

  // For the compiler and its tools: files as well, but no new process and no socket.
  static SyscallFilter for_tool(std::uint32_t processor = 0);

  // Goes with for_tool(): passes each call that opens, removes or runs a file to a FileBroker.
  static SyscallFilter for_broker(std::uint32_t processor = 0);

  // Throws GraderFault if this process could install no filter at all.
  static void require_support();

  const std::vector<sock_filter>& program() const { return program_; }

  // Applies to the calling process, and cannot be undone. Throws GraderFault.
  void install() const;

  // The same, and returns the descriptor on which the calls that it passes on arrive.
  Descriptor install_with_listener() const;

 private:
  explicit SyscallFilter(std::vector<sock_filter> program) : program_(std::move(program)) {}

  std::vector<sock_filter> program_;
};

}  // namespace grader
