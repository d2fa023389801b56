#include "bulk/table_loops.hpp"

#include "bulk/counter.hpp"
#include "bulk/steps.hpp"

namespace grader {

LoopAnswers run_table_loop(hashlab::Table& table, const Loop& loop, std::uint64_t enough_steps) {
  using Kind = hashlab::checks::Call::Kind;
  const Muted muted;
  LoopAnswers answers;
  answers.codes.reserve(loop.to - loop.from);
  if (loop.kind == Kind::find) answers.found.reserve(loop.to - loop.from);
  const std::uint64_t steps_before = steps_taken();
  for (std::uint64_t i = loop.from; i < loop.to && answers.steps < enough_steps; ++i) {
    renew_step_budget();
    if (loop.kind == Kind::insert) {
      answers.codes.push_back(static_cast<std::uint8_t>(table.insert(loop.key(i), loop.value(i))));
    } else if (loop.kind == Kind::erase) {
      answers.codes.push_back(table.erase(loop.key(i)) ? 1 : 0);
    } else {
      const std::optional<hashlab::Value> found = table.find(loop.key(i));
      answers.codes.push_back(found ? 1 : 0);
      answers.found.push_back(found.value_or(0));
    }
    answers.size = table.size();
    const std::uint64_t steps = steps_taken() - steps_before;
    if (steps - answers.steps > 4 * answers.size) answers.last_long_call = i;
    answers.steps = steps;
  }
  return answers;
}

}  // namespace grader
