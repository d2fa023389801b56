#include "session/session.hpp"

#include <sys/socket.h>

#include <array>
#include <csignal>

#include "session/conversation.hpp"
#include "session/diagnosis.hpp"
#include "session/watchdog.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {

// A conversation with one child of the subject, under the watchdog's eye.
class ChildConversation : public Conversation {
 public:
  ChildConversation(SubjectProcess& subject, unsigned memory_mb, double seconds)
      : subject_(subject),
        child_(subject.fork_child()),
        watchdog_(child_.id, memory_mb),
        seconds_(seconds) {
    const timeval tick{.tv_usec = std::chrono::microseconds(Watchdog::interval).count()};
    for (const int option : {SO_RCVTIMEO, SO_SNDTIMEO}) {
      setsockopt(child_.channel.get(), SOL_SOCKET, option, &tick, sizeof tick);
    }
  }

  void load() {
    // None of the student's code has run yet, so a failure here is never theirs.
    try {
      watchdog_.begin_call(seconds_to_start);
      await_result();
    } catch (const Failure& failure) {
      throw GraderFault("cannot start a confined process: " + failure.message + " " +
                        printable(trim(output_tail())));
    }
    try {
      // Not begin_call(): the initialisers are running already, and what they print may be needed.
      watchdog_.begin_call(seconds_);
      await_result();
    } catch (const Failure& failure) {
      remember(failure);
    }
  }

  // The wait status.
  int end() {
    if (!status_) status_ = subject_.end_child();
    return *status_;
  }

 private:
  static constexpr double seconds_to_start = 10;

  void begin_call() override {
    subject_.discard_output();
    watchdog_.begin_call(seconds_);
  }

  std::string output_tail() const override { return subject_.output_tail(); }

  void send(std::string_view bytes) override {
    while (!bytes.empty()) {
      const ssize_t count = ::send(child_.channel.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
      // If the child has gone, its crash report may still be there to receive.
      if (count < 0 && errno != EAGAIN && errno != EINTR) return;
      if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
      if (!bytes.empty()) enforce_limits();
    }
  }

  std::string_view receive() override {
    for (;;) {
      enforce_limits();
      const ssize_t count = recv(child_.channel.get(), buffer_.data(), buffer_.size(), 0);
      if (count > 0) return {buffer_.data(), static_cast<std::size_t>(count)};
      if (count == 0 || (errno != EAGAIN && errno != EINTR)) lose(diagnose_wait_status(end()));
    }
  }

  void enforce_limits() {
    if (last_chance_) {
      if (Clock::now() > *last_chance_) throw std::runtime_error("no crash report");
      return;
    }
    std::optional<Failure> failure = watchdog_.look();
    if (!failure) return;
    kill(child_.id, SIGALRM);
    last_chance_ = Clock::now() + 20 * Watchdog::interval;
    try {
      failure->trace = await_trace();
    } catch (const std::exception&) {
      // The verdict stands without the line.
    }
    end();
    lose(*failure);
  }

  SubjectProcess& subject_;
  SubjectProcess::Child child_;
  Watchdog watchdog_;
  double seconds_;
  std::optional<int> status_;
  std::optional<Clock::time_point> last_chance_;
  std::array<char, 65536> buffer_;
};

Session::Session(std::string library, const Limits& limits, bool confined)
    : library_(std::move(library)),
      limits_(limits),
      confined_(confined),
      call_seconds_(limits.call_seconds) {}

Session::~Session() {
  try {
    stop();
  } catch (const GraderFault&) {
    // The subject has gone, and its child with it.
  }
}

void Session::stop() {
  wire::Peer::current().reset();
  if (!child_) return;
  std::exchange(child_, nullptr)->end();
  // Or the next check's process could read it, and tell a public check what a hidden one asked.
  subject_->discard_output();
  blocks_.wipe();
}

void Session::restart() {
  // One hang is seldom the last. Correct calls take milliseconds, so a tenth is still generous.
  const std::optional<Failure> last = pending_failure();
  if (last && last->status == Status::timeout && last->hit_limit) {
    call_seconds_ = limits_.call_seconds / 10;
  }
  stop();
  // Histories take time to keep, so only code that has misused memory pays for them.
  if (last && is_sanitizer_finding(*last) && !std::exchange(keeps_histories_, true))
    subject_.reset();
  if (!subject_)
    subject_.emplace(library_, limits_, confined_, blocks_.descriptor(), keeps_histories_);
  child_ = std::make_shared<ChildConversation>(*subject_, limits_.memory_mb, call_seconds_);
  wire::Peer::current() = child_;
  child_->load();
}

std::optional<Failure> Session::pending_failure() const {
  return child_ ? child_->pending_failure() : std::nullopt;
}

std::optional<Failure> Session::last_exception() const {
  return child_ ? child_->last_exception() : std::nullopt;
}

}  // namespace grader
