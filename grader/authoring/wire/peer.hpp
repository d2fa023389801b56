#pragma once

// One end of the conversation between the grader and a student's process. Either end may call the
// other, also while it is being called: that is how a solution uses a store that the grader owns.

#include <exception>
#include <map>
#include <typeindex>

#include "wire/codec.hpp"

namespace grader::wire {

// A frame is a 32-bit length, and then that many bytes, of which this is the first.
enum class Frame : std::uint8_t { call, result, thrown, crash_report };

inline constexpr std::uint32_t longest_frame = 16 << 20;

using Handle = std::uint64_t;
using FunctionKey = std::uint64_t;
using Handler = void (*)(Reader& arguments, Writer& result);

// FNV-1a.
constexpr FunctionKey key_of(std::string_view name) {
  FunctionKey key = 0xcbf29ce484222325;
  for (const char letter : name) key = (key ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
  return key;
}

// Lets the other end call this. Returns true, so that it can initialise a variable.
bool add_handler(FunctionKey key, Handler handler);

class Peer : public std::enable_shared_from_this<Peer> {
 public:
  virtual ~Peer() = default;

  // The one that free functions are called through.
  static std::shared_ptr<Peer>& current();

  // Sends a call and gives the reply to `read`, serving the other end's calls in the meantime.
  template <typename Write, typename Read>
  auto call(FunctionKey key, Write write, Read read) {
    Writer request = start(Frame::call);
    put(request, key);
    write(request);
    const std::string reply = exchange(request);
    Reader in{this, std::string_view(reply).substr(1), std::move(request.loans)};
    try {
      return read(in);
    } catch (const ProtocolError& error) {
      refuse(error);
      throw;
    }
  }

  // The other end may use `object` for as long as the result lives, and no longer. A solution
  // that kept a stale reference thus cannot reach freed memory in the grader.
  std::pair<Handle, std::shared_ptr<void>> lend(void* object, std::type_index type);
  // The other end owns `object`, until it calls release().
  Handle give(std::shared_ptr<void> object, std::type_index type);
  void release(Handle theirs) noexcept;
  // Throws ProtocolError unless it is a live object of that type.
  void* object(Handle ours, std::type_index type) const;
  // Keeps a proxy, or a result that is referred to, for as long as the conversation lasts.
  void keep(std::shared_ptr<void> proxy) { kept_.push_back(std::move(proxy)); }

 protected:
  Writer start(Frame kind);
  void transmit(Writer& frame);
  // Serves calls until some other frame comes, and returns that one.
  std::string serve();
  // Waits for the reply to what was sent, and raises what the other end reports instead.
  std::string await_result();

  virtual std::string exchange(Writer& request);
  virtual void send(std::string_view bytes) = 0;
  // Some bytes, at least one.
  virtual std::string_view receive() = 0;
  // Called in a catch block, for an exception that a handler threw.
  virtual void report_exception() = 0;
  // Throws what a frame that is neither call nor result means.
  [[noreturn]] virtual void raise(Frame kind, Reader& in) = 0;
  // Throws, or ends the process.
  virtual void refuse(const ProtocolError& error) = 0;

  std::string next_frame();

 private:
  struct Object {
    std::weak_ptr<void> alive;
    std::shared_ptr<void> owned;
    std::type_index type;
  };

  static void serve_release(Reader& in, Writer& out);

  std::string inbox_;
  std::map<Handle, Object> objects_;
  Handle last_handle_ = 0;
  Loans kept_;
};

}  // namespace grader::wire
