#include "session/conversation.hpp"

#include <hashlab/testing/inspect.hpp>
#include <hashlab/testing/not_implemented.hpp>

#include "session/diagnosis.hpp"

namespace grader {
namespace {

wire::Obituary read_obituary(wire::Reader& in) {
  wire::Obituary obituary;
  in.raw(&obituary, sizeof obituary);
  return obituary;
}

}  // namespace

void Conversation::remember(Failure failure) {
  mishap_ = failure;
  const std::runtime_error error(failure.message);
  ended_ = std::make_exception_ptr(Raised(error, std::move(failure)));
}

void Conversation::lose(Failure failure) {
  remember(std::move(failure));
  std::rethrow_exception(ended_);
}

std::vector<std::uint64_t> Conversation::await_trace() {
  const std::string frame = next_frame();
  wire::Reader in{this, frame};
  if (wire::get<wire::Frame>(in) != wire::Frame::obituary) return {};
  return trace_of(read_obituary(in));
}

std::string Conversation::exchange(wire::Writer& request) {
  if (ended_) std::rethrow_exception(ended_);
  begin_call();
  return Peer::exchange(request);
}

// One of the check's own objects has thrown, and the student's call will never be answered.
void Conversation::report_exception() {
  ended_ = std::current_exception();
  throw;
}

void Conversation::raise(wire::Frame kind, wire::Reader& in) {
  using Kind = wire::Thrown::Kind;
  if (kind == wire::Frame::obituary) lose(diagnose(read_obituary(in), output_tail()));
  if (kind != wire::Frame::thrown) throw wire::ProtocolError("a message is of an unknown kind");

  const auto thrown = wire::get<wire::Thrown>(in);
  const Failure failure = diagnose(thrown);
  if (thrown.kind == Kind::invalid_argument) {
    throw Raised(std::invalid_argument(failure.message), failure);
  }
  mishap_ = failure;
  if (thrown.kind == Kind::not_implemented) {
    throw Raised(hashlab::checks::NotImplemented(failure.message), failure);
  }
  if (thrown.kind == Kind::budget_spent) throw Raised(hashlab::checks::BudgetSpent(), failure);
  fail(failure);
}

void Conversation::refuse(const wire::ProtocolError& error) {
  lose({.message =
            std::string("The grader could not use the program's answer: ") + error.what() + ".",
        .hint = "Is a size far too large, is a reference kept too long, or does the code write to "
                "a descriptor that it did not open?",
        .status = Status::crashed});
}

}  // namespace grader
