#include "sandbox/janitor.hpp"

#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "sandbox/privileges.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

[[noreturn]] void sweep_when_cut(int lifeline, const fs::path& folder) {
  // A signal to the whole process group is what it is here to outlive.
  setsid();
  dup2(lifeline, STDIN_FILENO);
  close_descriptors_from(STDIN_FILENO + 1);
  std::string nothing;
  read_all(STDIN_FILENO, nothing);
  std::error_code ignored;
  fs::remove_all(folder, ignored);
  _exit(0);
}

}  // namespace

Janitor::Janitor(const fs::path& folder) {
  auto [ours, theirs] = socket_pair(SOCK_STREAM);
  process_ = fork();
  if (process_ < 0) throw_system_fault("start a process to clean up");
  if (process_ == 0) sweep_when_cut(theirs.get(), folder);
  lifeline_ = std::move(ours);
}

Janitor::~Janitor() {
  shutdown(lifeline_.get(), SHUT_RDWR);
  while (waitpid(process_, nullptr, 0) < 0 && errno == EINTR) continue;
}

}  // namespace grader
