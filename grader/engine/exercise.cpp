#include "engine/exercise.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "session/session.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string quote_line(const Solution& solution, const SourceLine& where) {
  for (const SourceFile& file : solution.files) {
    if (file.path != where.file) continue;
    const std::vector<std::string> lines = split_lines(file.text);
    if (where.line == 0 || where.line > lines.size()) break;
    return ":  " + printable(trim(lines[where.line - 1]), 120);
  }
  return {};
}

std::string describe(const std::vector<SourceLine>& calls, const Solution& solution) {
  constexpr std::size_t most_calls = 4;
  std::vector<std::string> lines;
  for (const SourceLine& call : calls) {
    const std::string line =
        fmt::format("{}:{}{}", call.file, call.line, quote_line(solution, call));
    // A recursion would repeat itself.
    if (std::ranges::find(lines, line) == lines.end()) lines.push_back(line);
  }
  std::string text;
  for (std::size_t i = 0; i < std::min(lines.size(), most_calls); ++i) {
    text += (i == 0 ? "\n  at " : "\n  called from ") + lines[i];
  }
  return text;
}

// Before a student is blamed for a failed build, the same tools must build and load the stub.
void prove_tools(const ExerciseJob& job) {
  const std::string file = job.id.file();
  const Solution stub{.files = {{file, read_file(data_dir() / "student" / file)}}};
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

  std::map<std::vector<std::uint64_t>, std::string> places;
  const auto add_place = [&](Failure& failure) {
    if (failure.trace.empty() || job.until_first_failure) return;
    const auto [place, is_new] = places.try_emplace(failure.trace);
    if (is_new) {
      place->second =
          describe(locate(build.library, job.solution, failure.trace, job.build), job.solution);
    }
    failure.message += place->second;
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
             .until_first_failure = job.until_first_failure});
}

}  // namespace grader
