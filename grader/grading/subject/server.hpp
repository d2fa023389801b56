#pragma once

#include <array>

#include "wire/failures.hpp"
#include "wire/peer.hpp"

namespace grader {

// The student's end of the wire.
class Server : public wire::Peer {
 public:
  void say_ready();
  [[noreturn]] void give_up(const wire::Thrown& why);
  // Answers calls until the grader hangs up.
  [[noreturn]] void run();

 private:
  std::string exchange(wire::Writer& request) override;
  void send(std::string_view bytes) override;
  std::string_view receive() override;
  void report_exception() override;
  [[noreturn]] void raise(wire::Frame kind, wire::Reader& in) override;
  [[noreturn]] void refuse(const wire::ProtocolError& error) override;

  void say(const wire::Thrown& thrown);

  std::array<char, 65536> buffer_;
  bool calling_back_ = false;
};

}  // namespace grader
