#include "sandbox/tool_run.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <csignal>

#include "sandbox/privileges.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t output_kept = 256 << 10;

[[noreturn]] void become_tool(const ToolCommand& command, const std::function<void()>& confine,
                              int output, int faults) {
  try {
    // Copied upwards first, as hashlab may have been started without descriptors 0 to 2.
    faults = fcntl(faults, F_DUPFD_CLOEXEC, 4);
    output = fcntl(output, F_DUPFD_CLOEXEC, 4);
    const int input = fcntl(memory_file().get(), F_DUPFD_CLOEXEC, 4);
    if (dup2(input, 0) < 0 || dup2(output, 1) < 0 || dup2(output, 2) < 0 ||
        dup3(faults, 3, O_CLOEXEC) < 0) {
      throw_system_fault("redirect " + command.words.front());
    }
    faults = 3;
    close_descriptors_from(4);
    const std::vector<char*> words = c_strings(command.words);
    const std::vector<char*> environment = c_strings(command.environment);
    std::signal(SIGXFSZ, SIG_DFL);
    volunteer_for_oom_killer();
    lower_limit(RLIMIT_CORE, 0);
    lower_limit(RLIMIT_FSIZE, command.limits.file_bytes);
    lower_limit(RLIMIT_CPU,
                static_cast<std::uint64_t>(std::max(1.0, std::ceil(command.limits.cpu_seconds))));
    if (confine) confine();
    // Last, as this copy of the grader may itself be larger.
    lower_limit(RLIMIT_AS, command.limits.memory_bytes);
    execve(words.front(), words.data(), environment.data());
    throw_system_fault("run " + command.words.front());
  } catch (const std::exception& error) {
    write_all(faults, error.what());
  }
  _exit(127);
}

// Reads until the tool closes its output. False if the deadline comes first.
bool collect_output(int channel, Clock::time_point deadline, std::string& output) {
  std::array<char, 65536> buffer;
  for (;;) {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    if (left <= 0) return false;
    pollfd wanted{channel, POLLIN, 0};
    if (poll(&wanted, 1, static_cast<int>(std::min<std::int64_t>(left, 1000))) <= 0) continue;
    const ssize_t count = read(channel, buffer.data(), buffer.size());
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return true;
    output.append(buffer.data(),
                  std::min(static_cast<std::size_t>(count), output_kept - output.size()));
  }
}

double seconds_of(const timeval& time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

ToolResult::End classify(int status, const ToolResult& result, const ToolLimits& limits) {
  using End = ToolResult::End;
  if (status == 0) return End::success;
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  if (signal == SIGXFSZ) return End::file_limit;
  // The kernel kills both at the CPU limit, which it counts in ticks, and for want of memory.
  if (signal == SIGKILL) {
    return result.cpu_seconds >= 0.8 * limits.cpu_seconds ? End::cpu_limit : End::memory_limit;
  }
  for (const char* words : {"out of memory allocating", "memory exhausted"}) {
    if (result.output.find(words) != std::string::npos) return End::memory_limit;
  }
  return End::failure;
}

}  // namespace

ToolResult run_tool(const ToolCommand& command, const std::function<void()>& confine) {
  auto [output, their_output] = socket_pair(SOCK_STREAM);
  auto [faults, their_faults] = socket_pair(SOCK_STREAM);
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) throw_system_fault("start " + command.words.front());
  if (child == 0) {
    die_with(parent);
    become_tool(command, confine, their_output.get(), their_faults.get());
  }
  their_output = Descriptor();
  their_faults = Descriptor();

  ToolResult result;
  const bool in_time = collect_output(output.get(), command.limits.deadline, result.output);
  if (!in_time) kill(child, SIGKILL);
  int status = 0;
  rusage usage{};
  while (wait4(child, &status, 0, &usage) < 0) {
    if (errno != EINTR) throw_system_fault("wait for " + command.words.front());
  }
  std::string fault;
  read_all(faults.get(), fault);
  if (!fault.empty()) throw GraderFault(fault);
  result.cpu_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
  result.end = in_time ? classify(status, result, command.limits) : ToolResult::End::deadline;
  return result;
}

}  // namespace grader
