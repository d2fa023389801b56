#include "publishing/tool.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>

#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t longest_complaint = 4000;

// Sets errno and gives -1 if the program cannot be started.
pid_t spawn(const std::vector<std::string>& words, const fs::path& folder,
            const Descriptor& errors) {
  const std::vector<char*> arguments = c_strings(words);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, errors.get(), STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  errno = error;
  return error == 0 ? child : -1;
}

}  // namespace

void run_tool(const std::vector<std::string>& words, const fs::path& folder,
              const std::string& product) {
  const std::string& tool = words.at(0);
  const Descriptor errors = memory_file();
  const pid_t child = spawn(words, folder, errors);
  if (child < 0 && errno == ENOENT) {
    throw InputError(fmt::format(
        "cannot make {0}: {1} is not on the PATH. On Debian or Ubuntu, run: apt-get install {1}",
        product, tool));
  }
  if (child < 0) throw_system_fault("start " + tool);

  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) throw_system_fault("wait for " + tool);
  }
  std::string complaint;
  lseek(errors.get(), 0, SEEK_SET);
  if (!read_all(errors.get(), complaint)) throw_system_fault("read the messages of " + tool);

  if (!complaint.empty()) {
    throw InputError(fmt::format("cannot make {}: {} says:\n{}", product, tool,
                                 trim(printable(complaint, longest_complaint))));
  }
  if (status != 0) {
    throw GraderFault(fmt::format("cannot make {}: {} failed without a message", product, tool));
  }
}

}  // namespace grader
