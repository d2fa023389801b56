#include "checking/replay.hpp"

#include <numeric>

#include "checking/running.hpp"
#include "checking/shrink.hpp"
#include "checking/steps.hpp"

namespace grader {
namespace {

std::size_t tries_for_shrinking(const Failure& failure) {
  if (running_check().run.until_first_failure) return 0;
  // A try that crashes or hangs also needs a new process.
  if (failure.status == Status::timeout) return 40;
  return failure.status == Status::failed ? 300 : 100;
}

std::optional<Shrunk> replayed(Positions positions, const Tries& tries) {
  restart_solution();
  std::optional<FailedTry> failed = tries.careful(positions);
  if (!failed || !is_the_solutions(failed->failure)) return std::nullopt;
  positions.resize(std::min(positions.size(), failed->steps_begun));
  return Shrunk{std::move(failed->failure), std::move(positions)};
}

Positions fewest_positions(const Positions& all, const Failure& failure, const Tries& tries) {
  bool needs_restart = true;
  // A try that only the clock ends takes too long to repeat.
  bool slow = failure.hit_limit;
  const auto fails_alike = [&](const Positions& fewer) {
    if (slow) return false;
    if (needs_restart) restart_solution();
    const std::optional<FailedTry> failed = (tries.quick ? tries.quick : tries.careful)(fewer);
    needs_restart = !tries.quick || (failed && failed->failure.status != Status::failed);
    slow = failed && failed->failure.hit_limit;
    return failed && !slow && failed->failure.status == failure.status;
  };
  return shrink(all, fails_alike, tries_for_shrinking(failure));
}

}  // namespace

Shrunk replay_and_shrink(std::size_t count, const Failure& first, const Tries& tries) {
  Positions all(count);
  std::iota(all.begin(), all.end(), 0);
  // Only a quick try leaves something to learn that is worth a second wait.
  if (first.hit_limit && !tries.quick) return {first, all};

  const std::optional<Shrunk> whole = replayed(all, tries);
  if (!whole) {
    Shrunk unrepeatable{first};
    if (first.status == Status::failed || tries.quick)
      unrepeatable.failure.hint = unrepeatable_hint;
    return unrepeatable;
  }
  const Positions fewest = fewest_positions(*whole->positions, whole->failure, tries);
  if (fewest.size() == whole->positions->size()) return *whole;
  return replayed(fewest, tries).value_or(*whole);
}

}  // namespace grader
