#include "engine/exercise.hpp"

#include <fmt/core.h>

#include <algorithm>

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

std::vector<SolutionText> texts_of(const Solution& solution) {
  std::vector<SolutionText> texts;
  texts.reserve(solution.files.size());
  for (const SourceFile& file : solution.files) texts.push_back({file.path, file.text});
  return texts;
}

// Before a student is blamed for a failed build, the same tools must build and load the stub.
void prove_tools(const ExerciseJob& job) {
  const Solution stub{.files = {{job.id.file(), pristine_stub(job.id)}}};
  BuildOptions options = job.build;
  options.limits = {};
  const Build build = build_exercise(job.id, stub, options);
  if (out_of_time(options)) return;
  if (build.library.empty()) throw GraderFault("a known-good file does not build: " + build.errors);
  Session session(build.library, options.limits, options.confined);
  session.restart();
  if (const auto mishap = session.mishap()) {
    throw GraderFault("a known-good file does not load: " + mishap->message);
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
    return fail_all(
        {.message = build.errors, .status = Status::build_error, .hit_backstop = build.hit_limit});
  }

  Locator locator(build.library, job.solution, job.build);
  const auto add_place = [&](Failure& failure) {
    if (!job.until_first_failure) add_call_stack(failure, locator.lines_of(failure.trace));
  };

  Session session(build.library, job.build.limits, job.build.confined);
  session.restart();
  if (std::optional<Failure> failure = session.mishap()) {
    if (failure->status != Status::build_error) {
      failure->message = "While global variables were being initialised: " + failure->message;
    }
    add_place(*failure);
    return fail_all(*failure);
  }

  bool fresh = true;
  run_suite({.exercise = job.id.name,
             .names = job.checks,
             .seed = job.seed,
             .level = job.level,
             .restart =
                 [&] {
                   if (!std::exchange(fresh, false)) session.restart();
                 },
             .mishap = [&] { return session.mishap(); },
             .begin = [&](const std::string& check) { tell({.check = check, .ended = false}); },
             .end =
                 [&](const std::string& check, Outcome outcome) {
                   if (outcome.failure) add_place(*outcome.failure);
                   tell({.check = check, .outcome = std::move(outcome)});
                 },
             .until_first_failure = job.until_first_failure,
             .explains = !job.until_first_failure,
             .frames_at = [&](const auto& offsets) { return locator.frames_at(offsets); },
             .texts = texts_of(job.solution)});
}

}  // namespace grader
