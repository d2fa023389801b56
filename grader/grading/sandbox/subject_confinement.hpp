#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "sandbox/syscall_filter.hpp"

namespace grader {

// Confines a process that runs a student's code. It needs no namespace, no Landlock and no
// privilege: a seccomp filter leaves the process its memory, a clock and four descriptors.
//
//   0     a memory file that holds the student's library
//   1, 2  a memory file for what it prints
//   3     the socket to the grader
//
// The filter answers the loader's attempt to open a file with "descriptor 0", without looking at
// the path. So dlopen() loads the library after the filter is installed, and its static
// initialisers are confined like the rest. The loader closes descriptor 0 before it runs them.
//
// Calls that harmless code makes in passing fail with an errno. All others raise SIGSYS.
// Root adds a second defence: an empty root folder, and a user id that owns nothing.
class SubjectConfinement {
 public:
  // Does the slow work, once, in the process that will fork. That process must need no file
  // afterwards, as root moves it into the empty folder. Throws GraderFault.
  SubjectConfinement(bool confined, std::uint64_t output_limit_bytes);

  // In each forked child, before dlopen(). Closes every descriptor above 3. Printing past the
  // output limit raises SIGXFSZ, and the child is killed when its parent ends. Throws GraderFault.
  void enter() const;

  // After dlopen(): there is no standard input from here on, confined or not.
  void seal() const;

  // What to give dlopen().
  static const char* library_path();

 private:
  std::uint64_t output_limit_bytes_;
  pid_t parent_;
  std::optional<SyscallFilter> filter_;
};

// The whole environment of the subject program.
std::vector<std::string> subject_environment(bool keeps_histories = false);

// AddressSanitizer reserves terabytes of addresses. Throws GraderFault, with the fix, if a limit
// such as `ulimit -v` forbids that.
void require_address_space();

// Between fork() and exec() of the subject program.
void prepare_subject_exec();

}  // namespace grader
