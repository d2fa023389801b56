#pragma once

#include <linux/filter.h>

#include <vector>

namespace grader {

// A seccomp program, ready to be installed in any number of forked processes.
class SyscallFilter {
 public:
  // For a student's code: memory, clocks, signals to itself and descriptors 0 to 3.
  static SyscallFilter for_subject();

  // For the compiler and its tools: files as well, but no new process and no socket.
  static SyscallFilter for_tool();

  // Binds the calling process for good. Throws GraderFault.
  void install() const;

 private:
  explicit SyscallFilter(std::vector<sock_filter> program) : program_(std::move(program)) {}

  std::vector<sock_filter> program_;
};

}  // namespace grader
