#include "support/child_process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <utility>

#include "support/descriptor.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

double seconds_of(const timeval& time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

// As exec() takes them: pointers into the words, and then a null one.
std::vector<char*> c_strings(const std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (const std::string& word : words) pointers.push_back(const_cast<char*>(word.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

int ProcessEnd::signal() const { return WIFSIGNALED(status) ? WTERMSIG(status) : 0; }

int ProcessEnd::exit_status() const { return signal() == 0 ? WEXITSTATUS(status) : 128 + signal(); }

ChildProcess::ChildProcess(std::string name, const std::function<void()>& work, Life life)
    : name_(std::move(name)) {
  const pid_t parent = getpid();
  // Otherwise both processes would write the buffered output.
  std::fflush(nullptr);
  id_ = fork();
  if (id_ < 0) throw_system_fault("start " + name_);
  if (id_ > 0) return;
  if (life == Life::ends_with_parent) die_with(parent);
  try {
    work();
    _exit(0);
  } catch (const std::exception& error) {
    write_all(STDERR_FILENO, std::string(error.what()) + "\n");
  } catch (...) {
    // Only the exit status reports this. The parent's handlers must not run here.
  }
  _exit(1);
}

ChildProcess::~ChildProcess() {
  if (id_ == 0) return;
  kill();
  while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) continue;
}

void ChildProcess::kill() const {
  if (id_ > 0) ::kill(id_, SIGKILL);
}

ProcessEnd ChildProcess::wait() {
  const pid_t id = std::exchange(id_, 0);
  int status = 0;
  rusage usage{};
  while (wait4(id, &status, 0, &usage) < 0) {
    if (errno != EINTR) throw_system_fault("wait for " + name_);
  }
  return {status, seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
          static_cast<double>(usage.ru_maxrss) / 1024};
}

void die_with(pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
}

void use_descriptors(std::vector<int> descriptors) {
  const auto count = static_cast<int>(descriptors.size());
  // Copied upwards first, as one of them may be where another is to go.
  for (int& descriptor : descriptors) descriptor = fcntl(descriptor, F_DUPFD_CLOEXEC, count);
  for (int i = 0; i < count; ++i) {
    if (dup2(descriptors[i], i) < 0) throw_system_fault("pass on a descriptor");
  }
}

void become_program(const std::vector<std::string>& words) {
  execvp(words.at(0).c_str(), c_strings(words).data());
  throw_system_fault("run " + words[0]);
}

void become_program(const std::vector<std::string>& words,
                    const std::vector<std::string>& environment) {
  execve(words.at(0).c_str(), c_strings(words).data(), c_strings(environment).data());
  throw_system_fault("run " + words[0]);
}

}  // namespace grader
