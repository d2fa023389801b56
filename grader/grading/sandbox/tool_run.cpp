#include "sandbox/tool_run.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <csignal>

#include "sandbox/privileges.hpp"
#include "support/child_process.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

constexpr std::size_t output_kept = 256 << 10;

[[noreturn]] void become_tool(const ToolCommand& command, const std::function<void()>& confine,
                              bool has_broker, int output, int faults) {
  try {
    use_descriptors({memory_file().get(), output, output, faults});
    faults = 3;
    fcntl(faults, F_SETFD, FD_CLOEXEC);
    close_descriptors_from(4);
    std::signal(SIGXFSZ, SIG_DFL);
    volunteer_for_oom_killer();
    lower_limit(RLIMIT_CORE, 0);
    lower_limit(RLIMIT_FSIZE, command.limits.file_bytes);
    lower_limit(RLIMIT_CPU,
                static_cast<std::uint64_t>(std::max(1.0, std::ceil(command.limits.cpu_seconds))));
    if (has_broker) FileBroker::attach(faults);
    if (confine) confine();
    // Last, as this copy of the grader may itself be larger.
    lower_limit(RLIMIT_AS, command.limits.memory_bytes);
    become_program(command.words, command.environment);
  } catch (const std::exception& error) {
    write_all(faults, error.what());
  }
  _exit(127);
}

// Reads until the tool closes its output. False if the deadline comes first.
bool collect_output(int channel, Clock::time_point deadline, FileBroker* broker,
                    std::string& output) {
  std::array<char, 65536> buffer;
  for (;;) {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    if (left <= 0) return false;
    std::array<pollfd, 2> wanted{{{channel, POLLIN}, {broker ? broker->listener() : -1, POLLIN}}};
    const int milliseconds = static_cast<int>(std::min<std::int64_t>(left, 1000));
    if (poll(wanted.data(), wanted.size(), milliseconds) <= 0) continue;
    if (broker && (wanted[1].revents & POLLIN) != 0) broker->answer_one_call();
    if (wanted[0].revents == 0) continue;
    const ssize_t count = read(channel, buffer.data(), buffer.size());
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return true;
    output.append(buffer.data(),
                  std::min(static_cast<std::size_t>(count), output_kept - output.size()));
  }
}

ToolResult::End classify(const ProcessEnd& end, const ToolResult& result,
                         const ToolLimits& limits) {
  using End = ToolResult::End;
  if (end.status == 0) return End::success;
  // bubblewrap reports the signal that ended its child as a shell would.
  const int signal = end.exit_status() - 128;
  if (signal == SIGXFSZ) return End::file_limit;
  // The kernel sends SIGKILL at the CPU limit, which it counts in ticks, and when memory runs out.
  if (signal == SIGKILL) {
    return result.cpu_seconds >= 0.8 * limits.cpu_seconds ? End::cpu_limit : End::memory_limit;
  }
  for (const char* words : {"out of memory allocating", "memory exhausted"}) {
    if (result.output.find(words) != std::string::npos) return End::memory_limit;
  }
  return End::failure;
}

}  // namespace

ToolResult run_tool(const ToolCommand& command, const std::function<void()>& confine,
                    FileBroker* broker) {
  auto [output, their_output] = socket_pair(SOCK_STREAM);
  auto [faults, their_faults] = socket_pair(SOCK_STREAM);
  ChildProcess child(command.words.front(),
                     [&, out = their_output.get(), err = their_faults.get()] {
                       become_tool(command, confine, broker != nullptr, out, err);
                     });
  their_output = Descriptor();
  their_faults = Descriptor();
  if (broker) broker->accept(faults.get());

  ToolResult result;
  const bool in_time = collect_output(output.get(), command.limits.deadline, broker, result.output);
  if (!in_time) child.kill();
  const ProcessEnd end = child.wait();
  std::string fault;
  read_all(faults.get(), fault);
  if (!fault.empty()) throw GraderFault(fault);
  result.cpu_seconds = end.cpu_seconds;
  result.end = in_time ? classify(end, result, command.limits) : ToolResult::End::deadline;
  return result;
}

}  // namespace grader
