#include "subject/server.hpp"

#include <cxxabi.h>
#include <unistd.h>

#include <hashlab/testing/budget.hpp>
#include <hashlab/testing/not_implemented.hpp>

#include "bulk/counter.hpp"
#include "subject/crash_report.hpp"
#include "support/descriptor.hpp"
#include "support/text.hpp"
#include "wire/control.hpp"
#include "wire/exceptions.hpp"

namespace grader {

using wire::Thrown;

void Server::say_ready() {
  wire::Writer frame = start(wire::Frame::result);
  transmit(frame);
}

void Server::say(const Thrown& thrown) {
  wire::Writer frame = start(wire::Frame::thrown);
  wire::put(frame, thrown);
  transmit(frame);
}

void Server::give_up(const Thrown& why) {
  say(why);
  _exit(1);
}

void Server::run() {
  await_result();
  _exit(1);
}

// A solution's call to one of the grader's objects is part of the call that it is answering.
std::string Server::exchange(wire::Writer& request) {
  constexpr std::uint64_t steps_for_a_round_trip = 4000;
  charge_steps(steps_for_a_round_trip);
  const bool was_calling_back = std::exchange(calling_back_, true);
  std::string reply = Peer::exchange(request);
  calling_back_ = was_calling_back;
  return reply;
}

void Server::send(std::string_view bytes) {
  if (!write_all(wire::subject_socket, bytes)) _exit(1);
}

std::string_view Server::receive() {
  const ssize_t count = read(wire::subject_socket, buffer_.data(), buffer_.size());
  if (count <= 0) _exit(1);
  if (!calling_back_) renew_step_budget();
  return {buffer_.data(), static_cast<std::size_t>(count)};
}

void Server::report_exception() {
  Thrown thrown{.type = demangled(abi::__cxa_current_exception_type()->name()),
                .trace = trace_of_last_throw()};
  try {
    throw;
  } catch (const hashlab::checks::NotImplemented& error) {
    thrown.kind = Thrown::Kind::not_implemented;
    thrown.text = error.function;
  } catch (const hashlab::checks::BudgetSpent&) {
    thrown.kind = Thrown::Kind::budget_spent;
  } catch (const std::bad_alloc&) {
    thrown.kind = Thrown::Kind::out_of_memory;
  } catch (const std::exception& error) {
    thrown.text = error.what();
    thrown.caught_as = wire::key_of_caught_exception();
  } catch (...) {
    thrown.caught_as = wire::key_of_caught_exception();
  }
  say(thrown);
}

void Server::raise(wire::Frame, wire::Reader&) { _exit(1); }

void Server::refuse(const wire::ProtocolError&) { _exit(1); }

}  // namespace grader
