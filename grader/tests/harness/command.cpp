#include "tests/harness/command.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string contents(const Descriptor& file) {
  std::string bytes;
  lseek(file.get(), 0, SEEK_SET);
  if (!read_all(file.get(), bytes)) throw_system_fault("read a command's output");
  return bytes;
}

}  // namespace

CommandResult run_command(const std::vector<std::string>& words, const fs::path& directory) {
  const Descriptor out = memory_file();
  const Descriptor err = memory_file();
  const std::vector<char*> argv = c_strings(words);

  const pid_t pid = fork();
  if (pid < 0) throw_system_fault("start " + words.at(0));
  if (pid == 0) {
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(out.get(), STDOUT_FILENO);
    dup2(err.get(), STDERR_FILENO);
    if (chdir(directory.c_str()) == 0) execvp(argv[0], argv.data());
    perror(argv[0]);
    _exit(127);
  }
  int status = 0;
  waitpid(pid, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), contents(out),
          contents(err)};
}

fs::path hashlab_binary() { return fs::read_symlink("/proc/self/exe").replace_filename("hashlab"); }

CommandResult run_hashlab(std::vector<std::string> arguments, const fs::path& directory) {
  arguments.insert(arguments.begin(), hashlab_binary());
  return run_command(arguments, directory);
}

}  // namespace grader
