#include "bulk/steps.hpp"

#include <algorithm>
#include <bit>
#include <hashlab/testing/budget.hpp>
#include <iostream>
#include <utility>

#include "bulk/blocks.hpp"
#include "bulk/counter.hpp"
#include "bulk/library.hpp"

namespace grader {
namespace {

// The budget is looked at only this often. It is a prime, so that no loop keeps in step with it.
constexpr std::int64_t steps_between_looks = 16'381;
constexpr std::uint64_t steps_for_each_access = 16;

std::uint64_t steps_before_last_look = 0;

std::uint64_t step_budget = usual_step_budget;
std::uint64_t recording_allowance = 0;
std::uint64_t steps_at_renewal = 0;
std::uint64_t work_at_renewal = 0;

// A call that has gone on for so long has shown its blocks, and runs faster if no more are noted.
constexpr std::uint64_t most_steps_noted = 2'000'000;

BlockPage unread_page;
BlockPage* shared_page = &unread_page;

void (*stop_the_call)() = nullptr;
CallStack (*current_call_stack)() = nullptr;

// Boyer and Moore's majority vote, among the stretches of code in which the looks fall.
struct Vote {
  std::uintptr_t stretch = 0;
  std::uint64_t lead = 0;
  CallStack stack = {};
} busiest;

void vote_for(std::uintptr_t address, std::uint64_t steps) {
  constexpr std::uintptr_t stretch_bytes = 1024;
  const std::uintptr_t stretch = address / stretch_bytes;
  if (stretch == busiest.stretch) {
    // Unwinding is slow, so the stack is taken again only as the lead doubles.
    if (std::bit_width(busiest.lead + steps) > std::bit_width(busiest.lead)) {
      busiest.stack = current_call_stack();
    }
    busiest.lead += steps;
  } else if (steps <= busiest.lead) {
    busiest.lead -= steps;
  } else {
    busiest = {stretch, steps - busiest.lead, current_call_stack()};
  }
}

std::uint64_t steps_allowed() {
  const std::uint64_t accesses = hashlab::checks::work_so_far() - work_at_renewal;
  if (step_budget < usual_step_budget) {
    return step_budget + std::min(recording_allowance, steps_for_each_access * accesses);
  }
  // Even a small recording has room for a long rebuild. A call that touches no cell is not one.
  constexpr std::uint64_t room_for_a_rebuild = 10'000'000;
  constexpr std::uint64_t earned_by_an_access = 10'000;
  const std::uint64_t unearned =
      room_for_a_rebuild - std::min(room_for_a_rebuild, earned_by_an_access * accesses);
  return step_budget + recording_allowance - std::min(recording_allowance, unearned);
}

[[gnu::noinline]] void look_at_budget(std::uintptr_t address) {
  const auto steps = static_cast<std::uint64_t>(steps_between_looks - steps_until_look);
  steps_before_last_look += steps;
  steps_until_look = steps_between_looks;
  if (stop_the_call == nullptr) return;
  const std::uint64_t in_this_call = steps_taken() - steps_at_renewal;
  if (in_this_call > steps_allowed()) stop_the_call();
  if (in_this_call > most_steps_noted) block_page = nullptr;
  vote_for(address, steps);
}

void allow_for_recording(std::uint64_t budget) {
  constexpr std::uint64_t largest_budget = std::uint64_t{1} << 40;
  recording_allowance = steps_for_each_access * std::min(budget, largest_budget);
  renew_step_budget();
}

void set_stream_states(std::ios::iostate state) {
  for (std::ostream* stream : {&std::cout, &std::cerr, &std::clog}) stream->clear(state);
}

}  // namespace

std::int64_t steps_until_look = steps_between_looks;
BlockPage* block_page = &unread_page;

void note_blocks_in(BlockPage& page) { block_page = shared_page = &page; }

std::uint64_t library_base() { return shared_page->library_base; }

void set_step_budget(std::uint64_t steps) { step_budget = steps; }

std::uint64_t steps_taken() {
  return steps_before_last_look +
         static_cast<std::uint64_t>(steps_between_looks - steps_until_look) +
         hashlab::checks::work_so_far();
}

std::vector<std::uint64_t> busiest_place() {
  const CallStack stack = std::exchange(busiest, {}).stack;
  return {stack.begin(), std::ranges::find(stack, 0)};
}

void renew_step_budget() {
  block_page = shared_page;
  steps_at_renewal = steps_taken();
  work_at_renewal = hashlab::checks::work_so_far();
}

void charge_steps(std::uint64_t steps) { steps_until_look -= static_cast<std::int64_t>(steps); }

void take_steps(std::uint64_t steps, const void* address) {
  charge_steps(steps);
  if (steps_until_look <= 0) look_at_budget(reinterpret_cast<std::uintptr_t>(address));
}

void watch_steps(void (*stop)(), CallStack (*call_stack)()) {
  stop_the_call = stop;
  current_call_stack = call_stack;
  hashlab::checks::listen_to_budgets(allow_for_recording);
  renew_step_budget();
}

// The C library refuses at once to print to a stream that is open for reading.
Muted::Muted() : out_(std::exchange(stdout, stdin)), errors_(std::exchange(stderr, stdin)) {
  set_stream_states(std::ios::badbit);
}

Muted::~Muted() {
  stdout = out_;
  stderr = errors_;
  set_stream_states(std::ios::goodbit);
}

}  // namespace grader
