#include "sandbox/tool_sandbox.hpp"

#include <linux/capability.h>
#include <unistd.h>

#include "sandbox/landlock.hpp"
#include "sandbox/privileges.hpp"
#include "support/child_process.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

void hand_over(const fs::path& folder, uid_t user) {
  const auto give = [user](const fs::path& path) {
    if (lchown(path.c_str(), user, user) != 0) throw_system_fault("hand over " + path.string());
  };
  give(folder);
  for (const fs::path& path : fs::recursive_directory_iterator(folder)) give(path);
}

}  // namespace

ToolSandbox::Method ToolSandbox::available_method() {
  if (landlock_version() > 0) return Method::landlock;
  if (geteuid() == 0) return Method::jail;
  throw GraderFault(
      "cannot confine the compiler: this host has no Landlock (Linux 5.13 or later), and hashlab "
      "is not running as root. Run it as root, or in a container; or pass --no-sandbox if you "
      "trust the code");
}

ToolSandbox::ToolSandbox(Method method, std::vector<fs::path> readable)
    : method_(method), readable_(std::move(readable)) {
  if (method_ != Method::none) filter_ = SyscallFilter::for_tool();
  if (method_ == Method::jail) jail_.emplace(readable_);
}

ToolSandbox::Job::Job(const ToolSandbox& sandbox)
    : sandbox_(sandbox),
      folder_(sandbox.jail_ ? sandbox.jail_->jobs() : fs::absolute(fs::temp_directory_path())) {}

ToolResult ToolSandbox::Job::run(const ToolCommand& command, const fs::path& subfolder) const {
  const pid_t parent = getpid();
  const uid_t user = spare_user();
  return run_tool(command, [&] {
    if (chdir((folder() / subfolder).c_str()) != 0) throw_system_fault("enter the job's folder");
    if (sandbox_.method_ == Method::landlock) {
      LandlockRules(sandbox_.readable_, folder()).enforce();
      // Root may have to pass through someone's home folder to reach our headers.
      drop_capabilities(1U << CAP_DAC_READ_SEARCH);
    }
    if (sandbox_.method_ == Method::jail) {
      hand_over(folder(), user);
      // The working folder is already inside the new root.
      if (chroot(sandbox_.jail_->root().c_str()) != 0 || !become_user(user)) {
        throw_system_fault("enter the compiler's jail (--no-sandbox grades without it)");
      }
      die_with(parent);
    }
    if (sandbox_.filter_) sandbox_.filter_->install();
  });
}

}  // namespace grader
