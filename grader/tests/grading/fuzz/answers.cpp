#include "tests/grading/fuzz/answers.hpp"

#include <array>
#include <hashlab/chaining/direct_address.hpp>
#include <hashlab/hash_families/universal.hpp>
#include <hashlab/testing/observe.hpp>

#include "bridges/proxies/bloom_filter.hpp"
#include "bridges/proxies/store.hpp"
#include "bulk/families.hpp"
#include "bulk/filters.hpp"
#include "session/conversation.hpp"
#include "support/text.hpp"
#include "tests/grading/fuzz/lent_objects.hpp"

namespace grader {
namespace {

using hashlab::Filter;
using hashlab::Store;
using hashlab::checks::Call;

constexpr std::array callbacks{wire::key_of("release"),
                               wire::key_of("observe"),
                               wire::method_key<Store, &Store::put>(),
                               wire::method_key<Store, &Store::get>(),
                               wire::method_key<Store, &Store::remove>(),
                               wire::method_key<Store, &Store::keys>(),
                               wire::method_key<Filter, &Filter::add>(),
                               wire::method_key<Filter, &Filter::may_contain>()};

std::string_view take(std::string_view& bytes, std::size_t count) {
  const std::string_view first = bytes.substr(0, count);
  bytes.remove_prefix(first.size());
  return first;
}

std::uint8_t take_byte(std::string_view& bytes) {
  return bytes.empty() ? 0 : static_cast<std::uint8_t>(take(bytes, 1).front());
}

std::string bytes_of_next_piece(std::string_view& script) {
  const auto piece = static_cast<Piece>(take_byte(script) % 4);
  const std::size_t length = take_byte(script);
  std::string_view body = take(script, length);
  if (piece == Piece::raw) return std::string(body);

  wire::Writer frame;
  if (piece == Piece::callback) {
    wire::put(frame, wire::Frame::call);
    wire::put(frame, callbacks.at(take_byte(body) % callbacks.size()));
    wire::put(frame, wire::Handle{take_byte(body)});
  }
  if (piece == Piece::crash_report) wire::put(frame, wire::Frame::crash_report);
  frame.bytes += body;
  if (piece == Piece::crash_report) frame.bytes.resize(1 + sizeof(wire::CrashReport));
  wire::Writer framed;
  wire::put(framed, frame.bytes);
  return framed.bytes;
}

class ScriptedChild : public Conversation {
 public:
  explicit ScriptedChild(std::string_view script) : script_(script) {}

 private:
  void send(std::string_view) override {}

  std::string_view receive() override {
    for (piece_.clear(); piece_.empty(); piece_ = bytes_of_next_piece(script_)) {
      if (script_.empty()) lose({.message = "The script has ended.", .status = Status::crashed});
    }
    return piece_;
  }

  std::string output_tail() const override { return std::string(script_); }

  std::string_view script_;
  std::string piece_;
};

// The checks index by cell, trusting the decoder.
void rely_on(const hashlab::checks::Layout& layout) {
  for (const hashlab::checks::ArrayView& array : layout) {
    for (const hashlab::checks::CellView& cell : array.cells) {
      if (cell.index >= array.size || array.at(cell.index) == nullptr) {
        throw std::logic_error("a damaged array was let through");
      }
    }
  }
}

void use_a_table() {
  const auto table = hashlab::make_direct_address_table(8);
  for (const auto& seen : hashlab::checks::observe(*table, {{Call::Kind::insert}}, 99, true)) {
    if (seen.layout) rely_on(*seen.layout);
  }
  table->insert(1, 2);
  table->find(1);
  table->erase(1);
  table->size();
}

void read_the_layout() { rely_on(hashlab::checks::current_layout()); }

void read_the_activity() { hashlab::checks::stop_recording(); }

void use_a_family() {
  hashlab::Random random(1);
  const auto family = hashlab::make_linear_family(5);
  values_of_draws(*family, 1, 2, {3});
  (*family->draw(random))(1);
}

void use_a_filter() {
  const auto filter =
      hashlab::make_bloom_filter(hashlab::bloom_shape(9, 0.1), hashlab::HashSource(1));
  ask_keys(*filter, 1, 2);
  filter->merge(*filter);
  filter->may_contain(1);
}

// On the heap, so that the sanitizer sees a call that reaches them after the guard has gone.
void lend_objects() {
  const auto slow = std::make_unique<MapStore>();
  const auto filter = std::make_unique<SetFilter>();
  const auto guard = hashlab::make_guarded_store(*slow, *filter);
  guard->put(1, 2);
  guard->get(1);
  guard->keys();
}

// Between them, they get every shape of answer that the codec knows.
constexpr std::array exchanges{use_a_table,  read_the_layout, read_the_activity,
                               use_a_family, use_a_filter,    lend_objects};

std::string message_of(const Failure& failure) {
  constexpr std::size_t longest_message = 1000;
  if (failure.status == Status::grader_error || failure.status == Status::passed ||
      failure.message.empty() || failure.message.size() > longest_message ||
      failure.message != printable(failure.message) ||
      failure.trace.size() > wire::CrashReport::most_frames) {
    throw std::logic_error("an answer led to this failure: " + failure.message);
  }
  return failure.message;
}

}  // namespace

std::vector<std::string> converse(std::string_view script) {
  const auto exchange = exchanges.at(take_byte(script) % exchanges.size());
  const auto child = std::make_shared<ScriptedChild>(script);
  wire::Peer::current() = child;
  std::vector<std::string> messages;
  // Twice, as a check may go on after an exception, and the child may name the first's objects.
  for (int round = 0; round < 2; ++round) {
    try {
      exchange();
    } catch (...) {
      messages.push_back(message_of(explain(std::current_exception())));
    }
  }
  if (child->pending_failure()) message_of(*child->pending_failure());
  wire::Peer::current().reset();
  return messages;
}

}  // namespace grader

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
  grader::converse({bytes, size});
  return 0;
}
