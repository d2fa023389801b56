#include "engine/exercise.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "compile/diagnostics.hpp"
#include "compile/hints.hpp"
#include "engine/explanation.hpp"
#include "engine/locator.hpp"
#include "intake/provided.hpp"
#include "session/session.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

void add_call_stack(Failure& failure, std::vector<Place> calls) {
  constexpr std::size_t most_calls = 4;
  calls.resize(std::min(calls.size(), most_calls));
  for (Place& call : calls) {
    const bool innermost = &call == calls.data();
    failure.message += fmt::format("\n  {} {}:{}:  {}", innermost ? "at" : "called from", call.file,
                                   call.line, call.source);
    call.role = innermost ? "was running" : "made the call";
    failure.places.push_back(call);
  }
}

Failure build_failure(const Build& build, const Solution& solution) {
  Failure failure{.message = build.errors,
                  .hint = hint_for_errors(build.errors),
                  .status = Status::build_error,
                  .hit_limit = build.hit_limit};
  if (const auto error = first_own_error(build.errors, solution)) {
    failure.places.push_back(place_in(solution, error->file, error->line));
    failure.places.back().role = "does not compile";
  }
  return failure;
}

// Before a student is blamed for a failed build, the same tools must build and load the stub.
void prove_tools(const ExerciseJob& job) {
  const Solution stub{.files = {{job.id.file(), known_good_source(job.id)}}};
  BuildOptions options = job.build;
  options.limits = {};
  const Build build = build_exercise(job.id, stub, options);
  if (out_of_time(options)) return;
  const std::string name =
      has_course_stub(job.id)
          ? "the stub of " + (course().files() / ("reference/" + job.id.file())).string()
          : "a known-good file";
  if (build.library.empty()) throw GraderFault(name + " does not build: " + build.errors);
  Session session(build.library, options.limits, options.confined);
  session.restart();
  if (const auto pending_failure = session.pending_failure()) {
    throw GraderFault(name + " does not load: " + pending_failure->message);
  }
}

}  // namespace

bool out_of_time(const BuildOptions& options) {
  return options.deadline && Clock::now() >= *options.deadline;
}

void run_exercise(const ExerciseJob& job, const std::function<void(const Verdict&)>& tell) {
  const auto fail_all = [&](const Failure& failure) {
    if (failure.status == Status::build_error) prove_tools(job);
    for (const std::string& check : job.checks) tell({.check = check, .outcome = {failure}});
  };

  const Build build = job.built ? *job.built : build_exercise(job.id, job.solution, job.build);
  if (build.library.empty()) {
    if (out_of_time(job.build)) return;
    return fail_all(build_failure(build, job.solution));
  }

  Locator locator(build.library, job.solution, job.build);
  const auto add_place = [&](Failure& failure) {
    if (!job.until_first_failure) add_call_stack(failure, locator.lines_of(failure.trace));
  };

  Session session(build.library, job.build.limits, job.build.confined);
  session.restart();
  if (std::optional<Failure> failure = session.pending_failure()) {
    if (failure->status != Status::build_error) {
      failure->message = "While global variables were being initialised: " + failure->message;
    }
    add_place(*failure);
    return fail_all(*failure);
  }

  TrialLog trials;
  std::vector<FailedCheck> failures;
  std::string running;
  const auto begin = [&](const std::string& check) {
    running = check;
    trials.begin(session.take_blocks());
    tell({.check = check, .ended = false});
  };
  const auto end = [&](const std::string& check, Outcome outcome) {
    const bool is_wrong = outcome.failure && ran_and_failed(outcome.failure->status);
    trials.end(check, !outcome.failure, session.take_blocks());
    if (outcome.failure) add_place(*outcome.failure);
    if (is_wrong) failures.push_back({check, *outcome.failure});
    tell({.check = check, .outcome = std::move(outcome)});
  };

  bool fresh = true;
  run_suite(
      {.exercise = job.id.name,
       .names = job.checks,
       .seed = job.seed,
       .level = job.level,
       .restart =
           [&] {
             if (!std::exchange(fresh, false)) session.restart();
           },
       .pending_failure = [&] { return session.pending_failure(); },
       .last_exception = [&] { return session.last_exception(); },
       .begin = begin,
       .end = end,
       .until_first_failure = job.until_first_failure,
       .check_seconds = job.check_seconds,
       .explains = !job.until_first_failure,
       .frames_at = [&](const auto& offsets) { return locator.frames_at(offsets); },
       .texts = texts_of(job.solution),
       .begin_trial = [&] { trials.begin(session.take_blocks()); },
       .end_trial = [&](bool passed) { trials.end(running, passed, session.take_blocks()); }});
  if (failures.empty() || job.until_first_failure) return;
  explain_exercise(job, build, failures, trials.records(), tell);
}

}  // namespace grader
