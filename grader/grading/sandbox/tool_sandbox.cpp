#include "sandbox/tool_sandbox.hpp"

#include <linux/capability.h>
#include <unistd.h>

#include "sandbox/bubblewrap.hpp"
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
  SyscallFilter::require_support();
  if (landlock_version() > 0) return Method::landlock;
  if (geteuid() == 0) return Method::jail;
  if (bubblewrap_works()) return Method::bubblewrap;
  if (FileBroker::is_supported()) return Method::broker;
  throw GraderFault(
      "cannot confine the compiler. That needs one of these: Landlock (Linux 5.13), root, the "
      "program bwrap with unprivileged namespaces, or seccomp's user notification (Linux 5.9). "
      "Install bubblewrap, or grade in a container; or pass --no-sandbox if you trust the code");
}

ToolSandbox::ToolSandbox(Method method, std::vector<fs::path> readable)
    : method_(method), readable_(std::move(readable)) {
  if (method_ != Method::none) filter_ = SyscallFilter::for_tool();
  if (method_ == Method::jail || method_ == Method::bubblewrap) jail_.emplace(readable_);
  if (method_ == Method::broker) {
    for (const fs::path& path : readable_) real_readable_.insert(fs::canonical(path));
  }
}

ToolSandbox::Job::Job(const ToolSandbox& sandbox)
    : sandbox_(sandbox),
      folder_(sandbox.method_ == Method::jail ? sandbox.jail_->jobs()
                                              : fs::absolute(fs::temp_directory_path())) {}

ToolResult ToolSandbox::Job::run(const ToolCommand& command, const fs::path& subfolder) const {
  if (sandbox_.method_ == Method::bubblewrap) {
    ToolCommand wrapped = command;
    wrapped.words = in_bubblewrap(command.words, *sandbox_.jail_, folder(), subfolder);
    return run_tool(wrapped, [&] { pass_to_bubblewrap(*sandbox_.filter_); });
  }
  std::optional<FileBroker> broker;
  if (sandbox_.method_ == Method::broker) {
    broker.emplace(sandbox_.real_readable_, folder(), folder() / subfolder);
  }
  const pid_t parent = getpid();
  const uid_t user = spare_user();
  const auto confine = [&] {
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
  };
  return run_tool(command, confine, broker ? &*broker : nullptr);
}

}  // namespace grader
