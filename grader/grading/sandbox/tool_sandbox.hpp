#pragma once

#include <optional>
#include <set>
#include <vector>

#include "sandbox/jail.hpp"
#include "sandbox/syscall_filter.hpp"
#include "sandbox/tool_run.hpp"

namespace grader {

// Confines the tools that read a student's files. #include and .incbin name any path they like,
// so a tool sees only a list of trusted files and the folder of its own job:
//
//   landlock    where the kernel has it, for any user
//   jail        otherwise, for root: chroot(), and a user id for each job
//   bubblewrap  otherwise, where the host allows namespaces: the same jail, without root
//   broker      otherwise: hashlab opens each file for the tool
//
// In all of them, a seccomp filter denies it sockets, signals and new processes.
class ToolSandbox {
 public:
  enum class Method { none, landlock, jail, bubblewrap, broker };

  // The best that this host offers. Throws GraderFault if that is nothing.
  static Method available_method();

  ToolSandbox(Method method, std::vector<fs::path> readable);

  Method method() const { return method_; }

  // A folder for one job's files, removed with it.
  class Job {
   public:
    explicit Job(const ToolSandbox& sandbox);

    const fs::path& folder() const { return folder_.path(); }

    // Runs a tool in that subfolder. It should name the job's files by relative paths.
    ToolResult run(const ToolCommand& command, const fs::path& subfolder = ".") const;

   private:
    const ToolSandbox& sandbox_;
    TempDir folder_;
  };

 private:
  Method method_;
  std::vector<fs::path> readable_;
  std::set<fs::path> real_readable_;  // for the broker
  std::optional<SyscallFilter> filter_;
  std::optional<Jail> jail_;
};

}  // namespace grader
