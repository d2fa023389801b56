#include "sandbox/bubblewrap.hpp"

#include <unistd.h>

#include <cstdlib>

#include "sandbox/tool_run.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Above all that the child has open.
constexpr int filter_descriptor = 9;

// Empty if there is none. On a cluster it may come from a module or from the user's own folder.
std::string bubblewrap_program() {
  const char* listed = std::getenv("PATH");
  for (const fs::path folder : split_at(':', "/usr/bin:" + std::string(listed ? listed : ""))) {
    if (folder.is_absolute() && access((folder / "bwrap").c_str(), X_OK) == 0) {
      return folder / "bwrap";
    }
  }
  return {};
}

}  // namespace

bool bubblewrap_works() {
  const std::string program = bubblewrap_program();
  return !program.empty() &&
         run_tool({{program, "--unshare-user", "--ro-bind", "/", "/", program, "--version"}})
             .succeeded();
}

std::vector<std::string> in_bubblewrap(const std::vector<std::string>& tool, const Jail& jail,
                                       const fs::path& job, const fs::path& subfolder) {
  const fs::path inside = "/" / jail.jobs().filename();
  std::vector<std::string> words{bubblewrap_program(), "--unshare-user", "--die-with-parent"};
  words.insert(words.end(), {"--ro-bind", jail.root(), "/", "--bind", job, inside});
  words.insert(words.end(), {"--chdir", inside / subfolder});
  words.insert(words.end(), {"--seccomp", std::to_string(filter_descriptor)});
  words.insert(words.end(), tool.begin(), tool.end());
  return words;
}

void pass_to_bubblewrap(const SyscallFilter& filter) {
  const std::vector<sock_filter>& program = filter.program();
  const Descriptor file = memory_file(
      {reinterpret_cast<const char*>(program.data()), program.size() * sizeof(sock_filter)});
  if (dup2(file.get(), filter_descriptor) < 0) throw_system_fault("pass the filter to bubblewrap");
}

}  // namespace grader
