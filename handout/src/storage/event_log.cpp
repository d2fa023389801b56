#include "event_log.hpp"

#include <algorithm>

#include "array_state.hpp"

#if __has_include(<unwind.h>)
#include <unwind.h>
#endif

namespace hashlab::detail {
namespace {

using checks::CellView;
using checks::Event;
using Addresses = std::vector<std::uint64_t>;

Addresses return_addresses() {
  Addresses stack;
#if __has_include(<unwind.h>)
  stack.reserve(Event::deepest);
  const auto note = [](_Unwind_Context* frame, void* data) {
    Addresses& found = *static_cast<Addresses*>(data);
    found.push_back(_Unwind_GetIP(frame));
    return found.size() < Event::deepest ? _URC_NO_REASON : _URC_END_OF_STACK;
  };
  _Unwind_Backtrace(note, &stack);
#endif
  return stack;
}

// Nothing tells us of a write through a reference. So a cell that was lent is looked at again
// before each later event, and compared with what it held.
struct Loan {
  const ArrayState* array;
  std::size_t index;
  std::vector<CellView> held;
  Addresses stack;
};

struct EventLog {
  std::vector<Event> events;
  std::size_t count = 0;
  bool awaits_last_call = false;
  std::vector<Loan> loans;  // of this call, the latest last
  std::map<const void*, Key> nodes;
};

// Never destroyed, as an array in a global variable may be destroyed after it.
EventLog& the_log() {
  static auto& log = *new EventLog;
  return log;
}

void overflow() {
  the_log().events.push_back({.kind = Event::Kind::overflow});
  the_log().awaits_last_call = true;
  logging = false;
}

void append(Event event) {
  if (!logging) return;
  if (++the_log().count > Event::most || event.cells.size() > Event::longest_list) {
    return overflow();
  }
  the_log().events.push_back(std::move(event));
}

void settle_loans(std::size_t how_many) {
  std::vector<Loan>& loans = the_log().loans;
  for (std::size_t i = loans.size() - std::min(how_many, loans.size()); logging && i < loans.size();
       ++i) {
    Loan& loan = loans[i];
    std::vector<CellView> now = loan.array->cell_view(loan.index);
    if (now == loan.held) continue;
    loan.held = now;
    append({.kind = Event::Kind::write,
            .array = loan.array->id,
            .index = loan.index,
            .cells = std::move(now),
            .stack = loan.stack});
  }
}

// Older references are seldom still in use, and are looked at when the call ends.
void settle_recent_loans() { settle_loans(3); }

void log_event(Event event) {
  settle_recent_loans();
  event.stack = return_addresses();
  append(std::move(event));
}

void close_loans() {
  settle_loans(the_log().loans.size());
  the_log().loans.clear();
}

}  // namespace

void restart_log(bool on) {
  the_log() = {};
  logging = on;
  logs_calls = on;
}

std::vector<Event> drain_log() {
  close_loans();
  return std::exchange(the_log().events, {});
}

void log_boundary(Event event) {
  if (logging) close_loans();
  if (logging) return append(std::move(event));
  if (event.kind == Event::Kind::call && std::exchange(the_log().awaits_last_call, false)) {
    the_log().events.push_back(std::move(event));
  }
}

void log_draw(const FunctionId& function) {
  log_event({.kind = Event::Kind::draw, .functions = {function}});
}

void log_hash(const FunctionId& function, Key key, std::uint64_t value) {
  log_event({.kind = Event::Kind::hash, .key = key, .value = value, .functions = {function}});
}

void log_make(const ArrayState& array, std::uint64_t original) {
  if (array.size == 0) return;
  Event event{.kind = Event::Kind::make,
              .array = array.id,
              .index = array.size,
              .value = original,
              .storage = array.storage};
  for (const HashFunction& function : array.functions) event.functions.push_back(function.id());
  log_event(std::move(event));
}

void log_drop(const ArrayState& array) {
  if (array.size == 0) return;
  std::vector<Loan>& loans = the_log().loans;
  const auto is_its = [&](const Loan& loan) { return loan.array == &array; };
  if (std::any_of(loans.begin(), loans.end(), is_its)) settle_loans(loans.size());
  std::erase_if(loans, is_its);
  log_event({.kind = Event::Kind::drop, .array = array.id});
}

void log_read(const ArrayState& array, std::size_t index) {
  log_event({.kind = Event::Kind::read, .array = array.id, .index = index});
}

void log_loan(const ArrayState& array, std::size_t index) {
  std::vector<Loan>& loans = the_log().loans;
  const auto earlier = std::find_if(loans.begin(), loans.end(), [&](const Loan& loan) {
    return loan.array == &array && loan.index == index;
  });
  if (earlier != loans.end()) {
    settle_loans(static_cast<std::size_t>(loans.end() - earlier));
    loans.erase(earlier);
  }
  log_read(array, index);
  if (!logging) return;
  loans.push_back({&array, index, array.cell_view(index), the_log().events.back().stack});
}

void log_change(Event::Kind kind, const ArrayState& array, std::size_t index) {
  Event event{.kind = kind, .array = array.id, .index = index, .cells = array.cell_view(index)};
  if (kind != Event::Kind::alter) return log_event(std::move(event));
  std::erase_if(the_log().loans,
                [&](const Loan& loan) { return loan.array == &array && loan.index == index; });
  append(std::move(event));
}

void log_new_node(const void* node, Key key, Value value) {
  the_log().nodes[node] = key;
  // The node may have taken a list that is about to hang from it. That is no loss to report.
  append({.kind = Event::Kind::make_node, .key = key, .value = value, .stack = return_addresses()});
}

void log_comparison(const void* node) {
  const auto known = the_log().nodes.find(node);
  if (known != the_log().nodes.end())
    log_event({.kind = Event::Kind::compare, .key = known->second});
}

void log_freed_node(const void* node) {
  const auto known = the_log().nodes.extract(node);
  if (known) log_event({.kind = Event::Kind::free_node, .key = known.mapped()});
}

bool is_live_node(const void* node) { return the_log().nodes.contains(node); }

}  // namespace hashlab::detail
