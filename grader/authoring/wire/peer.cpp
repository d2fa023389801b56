#include "wire/peer.hpp"

#include <unordered_map>

namespace grader::wire {
namespace {

constexpr FunctionKey release_key = key_of("release");
constexpr std::size_t length_bytes = sizeof(std::uint32_t);

std::unordered_map<FunctionKey, Handler>& handlers() {
  static std::unordered_map<FunctionKey, Handler> all;
  return all;
}

}  // namespace

bool add_handler(FunctionKey key, Handler handler) {
  handlers()[key] = handler;
  return true;
}

std::shared_ptr<Peer>& Peer::current() {
  static std::shared_ptr<Peer> peer;
  return peer;
}

std::pair<Handle, std::shared_ptr<void>> Peer::lend(void* object, std::type_index type) {
  std::shared_ptr<void> loan(object, [](void*) {});
  objects_.emplace(++last_handle_, Object{loan, nullptr, type});
  return {last_handle_, loan};
}

Handle Peer::give(std::shared_ptr<void> object, std::type_index type) {
  const std::weak_ptr<void> alive = object;
  objects_.emplace(++last_handle_, Object{alive, std::move(object), type});
  return last_handle_;
}

void Peer::release(Handle theirs) noexcept {
  try {
    call(
        release_key, [&](Writer& out) { put(out, theirs); }, [](Reader& in) { in.finish(); });
  } catch (...) {
    // A destructor cannot pass it on. The peer remembers that the other end is lost.
  }
}

void Peer::serve_release(Reader& in, Writer&) { in.peer->objects_.erase(get<Handle>(in)); }

void* Peer::object(Handle ours, std::type_index type) const {
  const auto found = objects_.find(ours);
  if (found == objects_.end() || found->second.type != type || found->second.alive.expired()) {
    throw ProtocolError("it used an object that does not exist, or no longer does");
  }
  return found->second.alive.lock().get();
}

Writer Peer::start(Frame kind) {
  Writer frame{this, std::string(length_bytes, '\0')};
  put(frame, kind);
  return frame;
}

void Peer::transmit(Writer& frame) {
  const auto length = static_cast<std::uint32_t>(frame.bytes.size() - length_bytes);
  std::memcpy(frame.bytes.data(), &length, length_bytes);
  send(frame.bytes);
}

std::string Peer::next_frame() {
  while (inbox_.size() < length_bytes) inbox_ += receive();
  std::uint32_t length = 0;
  std::memcpy(&length, inbox_.data(), length_bytes);
  if (length == 0 || length > longest_frame) throw ProtocolError("a message has a wrong length");
  while (inbox_.size() < length_bytes + length) inbox_ += receive();
  std::string frame = inbox_.substr(length_bytes, length);
  // A new string, so that a long message does not look like a leak afterwards.
  inbox_.substr(length_bytes + length).swap(inbox_);
  return frame;
}

std::string Peer::serve() {
  for (;;) {
    std::string frame = next_frame();
    Reader in{this, frame};
    if (get<Frame>(in) != Frame::call) return frame;
    const auto key = get<FunctionKey>(in);
    const auto found = handlers().find(key);
    if (key != release_key && found == handlers().end()) {
      throw ProtocolError("it called a function that does not exist");
    }
    Writer result = start(Frame::result);
    try {
      (key == release_key ? serve_release : found->second)(in, result);
    } catch (...) {
      report_exception();
      continue;
    }
    transmit(result);
  }
}

std::string Peer::await_result() {
  try {
    std::string frame = serve();
    Reader in{this, frame};
    const auto kind = get<Frame>(in);
    if (kind != Frame::result) raise(kind, in);
    return frame;
  } catch (const ProtocolError& error) {
    refuse(error);
    throw;
  }
}

std::string Peer::exchange(Writer& request) {
  transmit(request);
  return await_result();
}

}  // namespace grader::wire
