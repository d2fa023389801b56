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

struct Mishap {
  Failure failure;
  // How many calls passed first. After a crash that is known only if they went call by call.
  std::size_t passed = 0;
  std::string place;
  bool constructed = false;
};

std::optional<Mishap> try_out(const TableKind& kind, const Scenario& scenario, Pace pace) {
  TrialScope trial;
  Mishap mishap{.place = "the constructor"};
  const auto count = [&](const hashlab::checks::Step&) { ++mishap.passed; };
  try {
    {
      CheckedTable table = kind.make(scenario.options, scenario.script);
      if (!scenario.with_cost) table.excuse_cost();
      mishap.constructed = true;
      mishap.place.clear();
      if (pace == Pace::all_at_once) table.run(scenario.calls, count);
      for (std::size_t i = mishap.passed; i < scenario.calls.size(); ++i) {
        mishap.place = call_text(scenario.calls[i]);
        table.run({scenario.calls[i]}, count);
      }
    }
    // A destructor cannot throw, so it takes one more call to learn that it crashed.
    mishap.place = "the destructor";
    allocated_bytes();
    trial.pass();
    return std::nullopt;
  } catch (const std::exception&) {
    mishap.failure = explain(std::current_exception());
    const Status status = mishap.failure.status;
    if (status == Status::not_implemented || status == Status::grader_error) throw;
    return mishap;
  }
}

// In a fresh process, as a student's own run of the printed case will be.
std::optional<Mishap> replay(const TableKind& kind, Scenario& scenario) {
  restart_solution();
  std::optional<Mishap> mishap = try_out(kind, scenario, Pace::call_by_call);
  if (!mishap) return std::nullopt;
  const std::size_t calls_made = mishap->constructed ? mishap->passed + 1 : 0;
  scenario.calls.resize(std::min(scenario.calls.size(), calls_made));
  return mishap;
}

Calls fewest_calls(const TableKind& kind, Scenario scenario, const Failure& failure) {
  bool needs_restart = true;
  // A try that only the clock ends takes too long to repeat.
  bool slow = failure.hit_backstop;
  const auto fails_alike = [&](const Calls& calls) {
    if (slow) return false;
    if (needs_restart) restart_solution();
    scenario.calls = calls;
    const std::optional<Mishap> mishap = try_out(kind, scenario, Pace::all_at_once);
    needs_restart = mishap && mishap->failure.status != Status::failed;
    slow = mishap && mishap->failure.hit_backstop;
    return mishap && !slow && mishap->failure.status == failure.status;
  };
  return shrink(Calls(scenario.calls), fails_alike, tries_for_shrinking(failure));
}

Failure failure_in(Mishap mishap) {
  Failure failure = std::move(mishap.failure);
  if (failure.status != Status::failed && !mishap.place.empty()) {
    failure.message = "In " + mishap.place + ": " + failure.message;
  }
  return failure;
}

[[noreturn]] void report(const Mishap& mishap, const TableKind& kind, const Scenario& scenario) {
  Failure failure = failure_in(mishap);
  failure.reproduce = reproduction_of(kind, scenario);
  add_story(failure, [&] {
    if (const auto again = try_out(kind, scenario, Pace::call_by_call)) fail(again->failure);
  });
  fail(std::move(failure));
}

}  // namespace

void play(const TableKind& kind, const Scenario& scenario) {
  std::optional<Mishap> first = try_out(kind, scenario, Pace::all_at_once);
  if (!first) return;
  if (!wants_reproduction) fail(failure_in(*first));

  Scenario whole = scenario;
  const std::optional<Mishap> again = replay(kind, whole);
  if (!again) {
    first->failure.hint = unrepeatable_hint;
    fail(failure_in(*first));
  }
  Scenario least = whole;
  least.calls = fewest_calls(kind, whole, again->failure);
  if (least.calls.size() < whole.calls.size()) {
    if (const auto mishap = replay(kind, least)) report(*mishap, kind, least);
  }
  report(*again, kind, whole);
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
  } catch (const std::exception&) {
    play(kind, {options, script});
    throw;
  }
}

}  // namespace grader
