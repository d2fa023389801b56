#include "table_checks/long_run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "bulk/steps.hpp"
#include "checking/steps.hpp"
#include "table_checks/reproduction.hpp"

namespace grader {
namespace {

using hashlab::Insertion;

// A few hundredths of a second, so that the limit on a call's time is far off.
constexpr std::uint64_t steps_in_one_message = 8'000'000;

constexpr const char* scale_hint =
    "If small tables fail too, fix that first. If not: is an index, a count or a sum kept in a "
    "type that is too narrow for a table of this size? Does a loop have a fixed cap?";

Loop as_kind(Call::Kind kind, Loop keys, std::uint64_t from, std::uint64_t to) {
  keys.kind = kind;
  keys.from = from;
  keys.to = to;
  return keys;
}

std::string loop_call_text(const Loop& loop) {
  std::string key = loop.first == 0 ? "" : literal(loop.first) + " + ";
  key += loop.bend == 0 ? "" : literal(loop.bend) + " * i * i + ";
  key += loop.stride == 1 ? "i" : literal(loop.stride) + " * i";
  if (loop.kind == Call::Kind::find) return "find(" + key + ")";
  if (loop.kind == Call::Kind::erase) return "erase(" + key + ")";
  return fmt::format("insert({}, {} + i)", key, literal(loop.first_value));
}

std::string answer_text(Call::Kind kind, std::uint8_t code, Value found) {
  if (kind == Call::Kind::erase) return code != 0 ? "true" : "false";
  if (kind == Call::Kind::find) return code != 0 ? std::to_string(found) + "ULL" : "std::nullopt";
  if (code == static_cast<std::uint8_t>(Insertion::added)) return "Insertion::added";
  return code == static_cast<std::uint8_t>(Insertion::replaced) ? "Insertion::replaced"
                                                                : "Insertion::refused";
}

}  // namespace

Loop inserting(Loop keys, std::uint64_t from, std::uint64_t to) {
  keys.first_value = sampler().between(100, 999);
  return as_kind(Call::Kind::insert, keys, from, to);
}

Loop finding(Loop keys, std::uint64_t from, std::uint64_t to) {
  return as_kind(Call::Kind::find, keys, from, to);
}

Loop erasing(Loop keys, std::uint64_t from, std::uint64_t to) {
  return as_kind(Call::Kind::erase, keys, from, to);
}

LongRun::LongRun(const TableKind& kind, const TableOptions& options, const HashScript& script)
    : kind_(kind), start_{options, script}, table_(empty_table(kind, options, script)) {}

void LongRun::run(const Loop& loop, std::uint64_t usual_steps) {
  // One call may rebuild the table, and unoptimised code takes ten times the steps.
  const std::uint64_t spare = 5 * usual_step_budget + 5000 * (model_.size() + loop.to - loop.from);
  set_step_budget(spare);
  const auto calls = static_cast<double>(loop.to - loop.from);
  const double too_many =
      50 * static_cast<double>(usual_steps) + static_cast<double>(spare) / calls;
  busiest_place();
  if (mean_steps(loop, too_many) > too_many) {
    fail({.message = fmt::format("With {} keys in the table, {} took over {:.0f} steps on average, "
                                 "where about {} are enough (T7). Many of them were taken",
                                 model_.size(), loop_call_text(loop), too_many, usual_steps),
          .hint = scale_hint,
          .trace = busiest_place()});
  }
  set_step_budget(usual_step_budget);
}

double LongRun::mean_steps(const Loop& loop, double too_many) {
  if (loop.kind == Call::Kind::erase && !kind_.erases) return 0;
  const auto calls = static_cast<double>(loop.to - loop.from);
  if (loop.kind == Call::Kind::insert) model_.reserve(loop.to);
  double steps = 0;
  Loop done = as_kind(loop.kind, loop, loop.from, loop.from);
  while (done.to < loop.to && steps <= too_many * calls) {
    const Loop rest = as_kind(loop.kind, loop, done.to, loop.to);
    LoopAnswers answers;
    attempt(
        fmt::format("{}, for some i below {}", loop_call_text(loop), loop.to),
        [&] { return reproduction(loop, {}); },
        [&] { answers = run_table_loop(table_.unchecked(), rest, steps_in_one_message); });
    // The answers come from the solution's process, so their number cannot be trusted.
    answers.codes.resize(std::clamp<std::size_t>(answers.codes.size(), 1, rest.to - rest.from));
    answers.found.resize(answers.codes.size());
    done.to += answers.codes.size();
    check(done, answers);
    last_long_call_ = std::max(last_long_call_, std::min(answers.last_long_call, done.to - 1));
    steps += static_cast<double>(answers.steps);
  }
  if (loop.kind != Call::Kind::find) changes_.push_back(done);
  return steps / static_cast<double>(done.to - done.from);
}

// The answers are to the last calls of the loop.
void LongRun::check(const Loop& loop, const LoopAnswers& answers) {
  const std::uint64_t first = loop.to - answers.codes.size();
  for (std::size_t i = 0; i < answers.codes.size(); ++i) {
    check_call(loop, first + i, answers.codes[i], answers.found[i]);
  }
  if (answers.size == model_.size()) return;
  fail_in(loop,
          {.message = fmt::format("size() gave {}; expected {}.", answers.size, model_.size()),
           .hint = "How large can the count get in its type? Which calls change it?",
           .reproduce =
               reproduction(loop, fmt::format("EXPECT_EQ(table.size(), {}U);", model_.size()))});
}

void LongRun::check_call(const Loop& loop, std::uint64_t i, std::uint8_t code, Value found) {
  const Call call{loop.kind, loop.key(i), loop.value(i)};
  const std::size_t keys = model_.size();
  const auto stored = model_.find(call.key);
  const bool present = stored != model_.end();
  const Value value = present && call.kind == Call::Kind::find ? stored->second : 0;
  std::uint8_t due = present ? 1 : 0;
  if (call.kind == Call::Kind::insert) {
    due = static_cast<std::uint8_t>(present ? Insertion::replaced : Insertion::added);
    model_.insert_or_assign(stored, call.key, call.value);
  }
  if (call.kind == Call::Kind::erase && present) model_.erase(stored);
  if (code == due && found == value) return;

  std::string statement = statement_text(call, "table");
  statement.pop_back();
  const auto plain = [&](std::uint8_t answer, Value number) {
    if (call.kind != Call::Kind::find) return answer_text(call.kind, answer, number);
    return answer != 0 ? std::to_string(number) : "nothing";
  };
  fail_in(loop,
          {.message = fmt::format("With {} keys in the table, {} gave {}; expected {}.", keys,
                                  call_text(call), plain(code, found), plain(due, value)),
           .hint = scale_hint,
           .reproduce = reproduction(
               as_kind(loop.kind, loop, loop.from, call.kind == Call::Kind::find ? loop.from : i),
               fmt::format("EXPECT_EQ({}, {});", statement, answer_text(call.kind, due, value)))});
}

// Other tables may be alive, and the reproduction leaves them out.
void LongRun::fail_in(const Loop& loop, Failure failure) const {
  const auto play_alone = [&] {
    LongRun alone(kind_, start_.options, start_.script);
    alone.is_alone_ = true;
    for (const Loop& earlier : changes_) alone.mean_steps(earlier, HUGE_VAL);
    alone.mean_steps(loop, HUGE_VAL);
  };
  if (!is_alone_) {
    restart_solution();
    if (!failure_of(play_alone)) {
      failure.message += " The same calls give right answers if no other table is made.";
      failure.hint = "Do two tables share something, such as a static member (T6)?";
      failure.reproduce.clear();
    }
  }
  fail(std::move(failure));
}

std::string LongRun::reproduction(const Loop& loop, const std::string& last_statement) const {
  std::vector<std::string> statements{construction_text(kind_, start_, "checked"),
                                      "Table& table = checked.unchecked();"};
  std::vector<Loop> loops = changes_;
  loops.push_back(loop);
  for (const Loop& each : loops) {
    if (each.from == each.to) continue;
    statements.push_back(fmt::format("for (Key i = {}; i < {}; ++i) table.{};", each.from, each.to,
                                     loop_call_text(each)));
  }
  if (!last_statement.empty()) statements.push_back(last_statement);
  return test_case({kind_.header}, statements);
}

}  // namespace grader
