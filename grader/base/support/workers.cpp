#include "support/workers.hpp"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdint>
#include <cstring>
#include <list>
#include <vector>

#include "support/child_process.hpp"
#include "support/descriptor.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

// Present only in a build for coverage, whose counts _exit() would lose.
extern "C" __attribute__((weak)) void __gcov_dump();

namespace grader {
namespace {

constexpr char message_tag = 'm';
constexpr char failure_tag = 'f';
constexpr std::array stop_signals{SIGINT, SIGTERM, SIGHUP};

volatile std::sig_atomic_t stop_signal = 0;

void throw_if_stopped() {
  if (stop_signal != 0) throw Interrupted{stop_signal};
}

// While it lives, a request to stop is noted, so that the tasks can be cleaned up first.
class DeferredStop {
 public:
  DeferredStop() {
    for (std::size_t i = 0; i < stop_signals.size(); ++i) {
      previous_[i] = std::signal(stop_signals[i], [](int number) { stop_signal = number; });
      if (previous_[i] == SIG_IGN) std::signal(stop_signals[i], SIG_IGN);
    }
  }
  ~DeferredStop() { restore(); }

  void restore() const {
    for (std::size_t i = 0; i < stop_signals.size(); ++i) {
      std::signal(stop_signals[i], previous_[i]);
    }
  }

 private:
  std::array<void (*)(int), stop_signals.size()> previous_{};
};

void send_frame(int channel, char tag, std::string_view body) {
  const std::uint64_t length = body.size() + 1;
  std::string frame(reinterpret_cast<const char*>(&length), sizeof length);
  frame.append(1, tag).append(body);
  if (!write_all(channel, frame)) _exit(1);
}

class Worker {
 public:
  Worker(const Tasks& tasks, std::size_t task, const DeferredStop& stop)
      : tasks_(tasks), task_(task), deadline_(tasks.start ? tasks.start(task) : std::nullopt) {
    auto [ours, theirs] = socket_pair(SOCK_STREAM);
    process_.emplace("a worker", [&, channel = theirs.get()] {
      stop.restore();
      work(channel);
    });
    channel_ = std::move(ours);
  }

  int channel() const { return channel_.get(); }

  // Passes on what has arrived. False once the task has ended.
  bool advance(bool readable) {
    if (readable && read_some()) return true;
    const bool late = deadline_ && Clock::now() >= *deadline_;
    if (!readable && !late) return true;
    if (!readable) {
      process_->kill();
      failure_ = "it was stopped at its deadline";
    }
    const ProcessEnd end = process_->wait();
    throw_if_stopped();
    if (failure_.empty() && end.status != 0) {
      failure_ = end.signal() != 0
                     ? ended_by(end.signal())
                     : "its process exited with status " + std::to_string(end.exit_status());
    }
    if (tasks_.finish) tasks_.finish(task_, failure_);
    return false;
  }

 private:
  [[noreturn]] void work(int channel) const {
    int status = 0;
    try {
      setenv("TMPDIR", scratch_.path().c_str(), 1);
      tasks_.run(task_,
                 [channel](std::string_view body) { send_frame(channel, message_tag, body); });
    } catch (const std::exception& error) {
      send_frame(channel, failure_tag, error.what());
    } catch (...) {
      status = 1;
    }
    std::fflush(nullptr);
    if (__gcov_dump != nullptr) __gcov_dump();
    _exit(status);
  }

  bool read_some() {
    std::array<char, 65536> buffer;
    const ssize_t count = read(channel_.get(), buffer.data(), buffer.size());
    if (count <= 0) return count < 0 && errno == EINTR;
    inbox_.append(buffer.data(), static_cast<std::size_t>(count));
    for (std::uint64_t length = 0; inbox_.size() >= sizeof length;) {
      std::memcpy(&length, inbox_.data(), sizeof length);
      if (inbox_.size() - sizeof length < length) break;
      const char tag = inbox_[sizeof length];
      const std::string body = inbox_.substr(sizeof length + 1, length - 1);
      inbox_.erase(0, sizeof length + length);
      if (tag == failure_tag) failure_ = body;
      if (tag == message_tag && tasks_.receive) tasks_.receive(task_, body);
    }
    return true;
  }

  const Tasks& tasks_;
  std::size_t task_;
  std::optional<Clock::time_point> deadline_;
  TempDir scratch_;
  std::optional<ChildProcess> process_;
  Descriptor channel_;
  std::string inbox_;
  std::string failure_;
};

}  // namespace

std::string ended_by(int signal) {
  return std::string("its process was ended: ") + strsignal(signal);
}

void run_tasks(const Tasks& tasks) {
  constexpr int tick_ms = 100;
  const DeferredStop stop;
  std::list<Worker> running;
  for (std::size_t next = 0; next < tasks.count || !running.empty();) {
    while (next < tasks.count && running.size() < std::max(tasks.at_once, 1U)) {
      running.emplace_back(tasks, next++, stop);
    }
    std::vector<pollfd> channels;
    for (const Worker& worker : running) channels.push_back({worker.channel(), POLLIN, 0});
    if (poll(channels.data(), channels.size(), tick_ms) < 0 && errno != EINTR) {
      throw_system_fault("wait for the workers");
    }
    throw_if_stopped();
    auto worker = running.begin();
    for (const pollfd& channel : channels) {
      worker = worker->advance(channel.revents != 0) ? std::next(worker) : running.erase(worker);
    }
  }
  stop.restore();
  throw_if_stopped();
}

void run_before_stopping(const std::function<void()>& work) {
  try {
    const DeferredStop stop;
    work();
  } catch (const std::exception&) {
    // Ctrl-C also ends the programs that the work has started, and that is no fault.
    if (stop_signal == 0) throw;
  }
  throw_if_stopped();
}

}  // namespace grader
