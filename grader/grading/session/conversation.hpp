#pragma once

#include "checking/failure.hpp"
#include "wire/failures.hpp"
#include "wire/peer.hpp"

namespace grader {

// The grader's end of the wire: turns whatever the student's process says into a result or a
// Failure. It knows nothing of where the bytes come from.
class Conversation : public wire::Peer {
 public:
  // What has gone wrong that no check may pass over.
  const std::optional<Failure>& pending_failure() const { return pending_failure_; }
  // The last exception that the student's code threw, which a check may have caught.
  const std::optional<Failure>& last_exception() const { return last_exception_; }

 protected:
  // Ends the conversation: this call and every later one fail in this way.
  [[noreturn]] void lose(Failure failure);
  // The same, between calls.
  void remember(Failure failure);
  // Where the process was, if the next thing that it says is a crash report.
  std::vector<std::uint64_t> await_trace();

  virtual void begin_call() {}
  virtual std::string output_tail() const { return {}; }

 private:
  std::string exchange(wire::Writer& request) override;
  void report_exception() override;
  [[noreturn]] void raise(wire::Frame kind, wire::Reader& in) override;
  [[noreturn]] void refuse(const wire::ProtocolError& error) override;

  std::optional<Failure> pending_failure_;
  std::optional<Failure> last_exception_;
  std::exception_ptr ended_;
};

}  // namespace grader
