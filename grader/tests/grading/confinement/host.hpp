#pragma once

#include <string>
#include <vector>

#include "tests/harness/command.hpp"

namespace grader {

// The kinds of host that a test can pretend to be.
enum class Host {
  as_it_is,
  root_without_landlock,  // as on Gradescope; namespaces are refused too
  user_with_landlock,
  user_with_namespaces,  // as on a cluster, with Landlock refused
  user_without_either,   // namespaces are refused too
  user_with_nothing,     // and so is seccomp's user notification
};

// False if this machine, or this user, cannot pretend to be it.
bool can_be(Host host);

// Runs hashlab there, with its temporary files in `folder`. The test fails if a
// process or a temporary file is left afterwards.
ProgramResult run_hashlab_on(Host host, const fs::path& folder, std::vector<std::string> arguments);

}  // namespace grader
