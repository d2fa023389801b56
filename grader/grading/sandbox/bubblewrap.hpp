#pragma once

// Runs a tool in namespaces of its own through bubblewrap, which needs no privilege.

#include <string>
#include <vector>

#include "sandbox/jail.hpp"
#include "sandbox/syscall_filter.hpp"

namespace grader {

// Whether it is installed, and the host lets this user make namespaces.
bool bubblewrap_works();

// The command that runs `tool` in `job`/`subfolder`. It sees the jail, read-only, and that job.
std::vector<std::string> in_bubblewrap(const std::vector<std::string>& tool, const Jail& jail,
                                       const fs::path& job, const fs::path& subfolder);

// In the child, before that command starts. bubblewrap installs the filter once it has made the
// namespaces, which the filter would forbid.
void pass_to_bubblewrap(const SyscallFilter& filter);

}  // namespace grader
