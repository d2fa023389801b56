#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "config/assignment.hpp"
#include "session/shared_core.hpp"
#include "support/child_process.hpp"
#include "support/descriptor.hpp"

namespace grader {

// A running hashlab-subject for one built exercise. It has one child at a time.
// All failures are the grader's, and throw GraderFault.
class SubjectProcess {
 public:
  // `block_page` is a BlockLog's descriptor. With `keeps_histories`, the sanitizer remembers where
  // each piece of memory was allocated and released.
  SubjectProcess(const std::string& library, const Limits& limits, bool confined, int block_page,
                 bool keeps_histories);

  struct Child {
    pid_t id;
    Descriptor channel;
  };

  Child fork_child();
  // Kills the child if it still runs, and returns its wait status.
  int end_child();

  // The end of what has been printed since discard_output().
  std::string output_tail() const;
  void discard_output() const;

 private:
  int await_number() const;

  Descriptor output_;
  Descriptor control_;
  std::optional<ChildProcess> process_;
  std::optional<SharedCore> core_;
};

}  // namespace grader
