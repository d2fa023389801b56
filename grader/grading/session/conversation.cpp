#include "session/conversation.hpp"

#include <hashlab/testing/budget.hpp>
#include <hashlab/testing/not_implemented.hpp>

#include "session/diagnosis.hpp"
#include "support/text.hpp"
#include "wire/exceptions.hpp"

namespace grader {
namespace {

constexpr std::size_t longest_what = 4000;

wire::CrashReport read_crash_report(wire::Reader& in) {
  wire::CrashReport crash_report;
  in.raw(&crash_report, sizeof crash_report);
  return crash_report;
}

}  // namespace

void Conversation::remember(Failure failure) {
  pending_failure_ = failure;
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
  if (wire::get<wire::Frame>(in) != wire::Frame::crash_report) return {};
  return trace_of(read_crash_report(in));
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
  if (kind == wire::Frame::crash_report) lose(diagnose(read_crash_report(in), output_tail()));
  if (kind != wire::Frame::thrown) throw wire::ProtocolError("a message is of an unknown kind");

  const auto thrown = wire::get<wire::Thrown>(in);
  const Failure failure = diagnose(thrown);
  if (thrown.kind == Kind::other) {
    // The check may expect it.
    last_exception_ = failure;
    const wire::ExceptionType* type = wire::exception_type(thrown.caught_as);
    if (type != nullptr) type->raise(printable(thrown.text, longest_what), failure);
    throw Failure(failure);
  }
  pending_failure_ = failure;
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
