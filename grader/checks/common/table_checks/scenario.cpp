#include "table_checks/scenario.hpp"

#include "bulk/memory.hpp"
#include "checking/steps.hpp"
#include "checking/trial.hpp"
#include "table_checks/reproduction.hpp"
#include "table_checks/story.hpp"

namespace grader {
namespace {

bool wants_reproduction = true;

enum class Pace { all_at_once, call_by_call };

// Where a crash happened, and so how many calls were begun, is known only call by call.
std::optional<FailedTry> try_out(const TableKind& kind, const Scenario& scenario, Pace pace) {
  TrialScope trial;
  std::string place = "the constructor";
  std::optional<std::size_t> passed;
  const auto count = [&](const hashlab::checks::Step&) { ++*passed; };
  try {
    {
      CheckedTable table = kind.make(scenario.options, scenario.script);
      if (!scenario.with_cost) table.excuse_cost();
      passed = 0;
      place.clear();
      if (pace == Pace::all_at_once) table.run(scenario.calls, count);
      for (std::size_t i = *passed; i < scenario.calls.size(); ++i) {
        place = call_text(scenario.calls[i]);
        table.run({scenario.calls[i]}, count);
      }
    }
    // A destructor cannot throw, so it takes one more call to learn that it crashed.
    place = "the destructor";
    allocated_bytes();
    trial.pass();
    return std::nullopt;
  } catch (...) {
    Failure failure = explain(std::current_exception());
    if (!is_the_solutions(failure)) throw;
    if (failure.status != Status::failed && !place.empty()) {
      failure.message = "In " + place + ": " + failure.message;
    }
    return FailedTry{std::move(failure), passed ? *passed + 1 : 0};
  }
}

}  // namespace

void play(const TableKind& kind, const Scenario& scenario) {
  const std::optional<FailedTry> first = try_out(kind, scenario, Pace::all_at_once);
  if (!first) return;
  if (!wants_reproduction) fail(first->failure);

  const auto with_calls = [&](const Positions& positions) {
    return Scenario{scenario.options, scenario.script, steps_at(scenario.calls, positions),
                    scenario.with_cost};
  };
  const auto at = [&](Pace pace) -> Tries::Try {
    return [&, pace](const Positions& calls) { return try_out(kind, with_calls(calls), pace); };
  };
  Shrunk shrunk = replay_and_shrink(scenario.calls.size(), first->failure,
                                    {at(Pace::call_by_call), at(Pace::all_at_once)});
  if (shrunk.positions) {
    const Scenario least = with_calls(*shrunk.positions);
    shrunk.failure.reproduce = reproduction_of(kind, least);
    add_story(shrunk.failure, [&] {
      if (const auto again = try_out(kind, least, Pace::call_by_call)) fail(again->failure);
    });
  }
  fail(std::move(shrunk.failure));
}

bool gets_through(const std::function<void()>& plays) {
  const bool wanted = std::exchange(wants_reproduction, false);
  const std::optional<Failure> failure = failure_of(plays);
  wants_reproduction = wanted;
  if (!failure) return true;
  if (!is_worth_repeating(*failure)) fail(*failure);
  if (failure->status != Status::failed) restart_solution();
  return false;
}

CheckedTable empty_table(const TableKind& kind, const TableOptions& options,
                         const HashScript& script) {
  try {
    return kind.make(options, script);
  } catch (...) {
    play(kind, {options, script});
    throw;
  }
}

}  // namespace grader
