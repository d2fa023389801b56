// The grader replaces this file with a call into the solution's process.
#include <array>
#include <hashlab/testing/observe.hpp>

#include "../storage/event_log.hpp"

namespace hashlab::checks {
namespace {

void alter_everywhere(Key key, Value value) {
  for (const ArrayView& array : current_layout()) {
    for (const CellView& cell : array.cells) {
      if (cell.key == key) alter_cell({array.id, cell.index}, key, value);
    }
  }
}

Answer perform(Table& table, const Call& call) {
  switch (call.kind) {
    case Call::Kind::insert:
      return {.insertion = table.insert(call.key, call.value)};
    case Call::Kind::find:
      return {.found = table.find(call.key)};
    case Call::Kind::erase:
      return {.erased = table.erase(call.key)};
    case Call::Kind::alter:
      alter_everywhere(call.key, call.value);
  }
  return {};
}

Event::Verb verb_of(const Call& call) {
  constexpr std::array verbs{Event::Verb::insert, Event::Verb::find, Event::Verb::erase,
                             Event::Verb::alter};
  return verbs.at(static_cast<std::size_t>(call.kind));
}

Answer perform_and_log(Table& table, const Call& call) {
  detail::log_boundary({.verb = verb_of(call), .key = call.key, .value = call.value});
  const Answer answer = perform(table, call);
  const Value result = call.kind == Call::Kind::insert ? static_cast<Value>(answer.insertion)
                                                       : answer.found.value_or(answer.erased);
  detail::log_boundary({.kind = Event::Kind::answer,
                        .verb = verb_of(call),
                        .index = call.kind == Call::Kind::find && !answer.found,
                        .value = result});
  return answer;
}

}  // namespace

std::vector<Observation> observe(Table& table, const std::vector<Call>& calls, std::uint64_t budget,
                                 bool every_layout) {
  std::vector<Observation> observations(calls.size());
  const Layout* latest = nullptr;
  for (std::size_t i = 0; i < calls.size(); ++i) {
    Observation& seen = observations[i];
    start_recording(budget);
    try {
      seen.answer =
          detail::logs_calls ? perform_and_log(table, calls[i]) : perform(table, calls[i]);
      seen.activity = stop_recording();
      start_recording(budget);
      seen.size = table.size();
    } catch (...) {
      stop_recording();
      throw;
    }
    seen.size_work = stop_recording().work;
    if (!every_layout && i + 1 < calls.size()) continue;
    Layout layout = current_layout();
    if (latest == nullptr || layout != *latest) latest = &seen.layout.emplace(std::move(layout));
  }
  return observations;
}

}  // namespace hashlab::checks
