// The functions that reach into a solution's storage. The grader replaces this file with calls
// into the solution's process.
#include <hashlab/testing/inspect.hpp>

#include "../meter.hpp"
#include "../storage/array_state.hpp"
#include "../storage/event_log.hpp"

namespace hashlab::checks {

using detail::ArrayState;
using detail::meter;

void start_recording(std::uint64_t budget) {
  meter.recording = true;
  ++meter.epoch;
  meter.budget = budget;
  meter.activity = {.arrays_before = ArrayState::last_id};
  if (meter.listener != nullptr) meter.listener(budget);
}

Activity stop_recording() {
  meter.recording = false;
  if (meter.listener != nullptr) meter.listener(0);
  return std::exchange(meter.activity, {});
}

std::uint64_t work_so_far() { return meter.all_work; }

void listen_to_budgets(BudgetListener listener) { meter.listener = listener; }

void log_events(bool on) { detail::restart_log(on); }

std::vector<Event> take_events() { return detail::drain_log(); }

Layout current_layout() {
  Layout layout;
  for (const auto& [id, array] : ArrayState::all()) {
    if (array->size > 0) layout.push_back(array->view());
  }
  return layout;
}

void alter_cell(Probe where, Key key, Value value) {
  const auto found = ArrayState::all().find(where.array);
  if (found != ArrayState::all().end()) {
    found->second->alter(static_cast<std::size_t>(where.cell), key, value);
  }
}

}  // namespace hashlab::checks
