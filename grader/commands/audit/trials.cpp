#include "audit/trials.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "report/json.hpp"
#include "support/errors.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

double sum_over(const std::vector<CheckResult>& checks, const std::vector<std::string>& prefixes,
                double CheckResult::*points) {
  double sum = 0;
  for (const CheckResult& check : checks) {
    const auto starts = [&](const std::string& prefix) { return check.id.starts_with(prefix); };
    if (prefixes.empty() || std::ranges::any_of(prefixes, starts)) sum += check.*points;
  }
  return sum;
}

Report grade_alone(const Assignment& assignment, const Trial& trial, GradeOptions options) {
  const ExerciseId& exercise = trial.sample->exercise;
  options.seed = trial.seed;
  options.only = {exercise.part + "." + exercise.name};
  options.jobs = 1;
  options.progress = {};
  return grade(assignment, {.solutions = {{exercise.name, trial.sample->solution}}}, options);
}

std::vector<Trial> run_trials(const Assignment& assignment, std::vector<Trial> trials,
                              const GradeOptions& options) {
  prepare_host(assignment, options);
  std::size_t done = 0;
  run_tasks({
      .count = trials.size(),
      .at_once = options.jobs,
      .run =
          [&](std::size_t i, const Tasks::Send& send) {
            send(to_json(grade_alone(assignment, trials[i], options)));
          },
      .receive =
          [&](std::size_t i, const std::string& json) {
            Report report = report_from_json(json);
            if (!report.parts.empty()) trials[i].checks = std::move(report.parts.front().checks);
          },
      .finish =
          [&](std::size_t i, const std::string& failure) {
            const std::string id = trials[i].sample->id();
            if (!failure.empty()) throw GraderFault("cannot grade " + id + ": " + failure);
            if (options.progress) options.progress({++done, trials.size(), id});
          },
  });
  return trials;
}

}  // namespace

std::vector<const CheckResult*> Trial::losses() const {
  std::vector<const CheckResult*> lost;
  for (const CheckResult& check : checks) {
    if (check.status != Status::passed) lost.push_back(&check);
  }
  return lost;
}

double Trial::score(const std::vector<std::string>& prefixes) const {
  return sum_over(checks, prefixes, &CheckResult::score);
}

double Trial::max_score(const std::vector<std::string>& prefixes) const {
  return sum_over(checks, prefixes, &CheckResult::max_score);
}

std::vector<Trial> grade_samples(const Assignment& assignment, const std::vector<Sample>& samples,
                                 GradeOptions options) {
  std::vector<Trial> trials;
  trials.reserve(samples.size());
  for (const Sample& sample : samples) trials.push_back({&sample, options.seed});
  options.level.reset();
  return run_trials(assignment, std::move(trials), options);
}

std::vector<Trial> repeat_correct_samples(const Assignment& assignment,
                                          const std::vector<Trial>& graded, unsigned seeds,
                                          GradeOptions options) {
  const auto has_statistics = [](const CheckResult& check) { return !check.statistics.empty(); };
  std::vector<Trial> trials;
  for (const Trial& first : graded) {
    if (first.sample->mutant) continue;
    if (options.only_statistical && std::ranges::none_of(first.checks, has_statistics)) continue;
    for (unsigned i = 1; i <= seeds; ++i) {
      trials.push_back(
          {first.sample, fmt::format("{}-{}-{}", options.seed, first.sample->name, i)});
    }
  }
  // The builds come from the cache. These verdicts are never wanted again, and would crowd it.
  options.recall_verdicts = false;
  return run_trials(assignment, std::move(trials), options);
}

}  // namespace grader
