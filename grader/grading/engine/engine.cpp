#include "engine/engine.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/broken_check.hpp"
#include "engine/exercise.hpp"
#include "engine/results.hpp"
#include "engine/verdict_cache.hpp"
#include "sandbox/resources.hpp"
#include "sandbox/subject_confinement.hpp"
#include "session/session.hpp"
#include "support/installation_digest.hpp"

namespace grader {
namespace {

// For a worker to clean up after its compiler, before it is killed.
constexpr Seconds grace{0.3};

BuildOptions build_options(const Assignment& assignment, const GradeOptions& options) {
  return {assignment.limits, options.use_cache, options.confined};
}

// An audit's repeats never come twice, and would only crowd the cache.
bool recalls_verdicts(const GradeOptions& options) {
  return options.use_cache && options.recall_verdicts && !options.only_statistical;
}

bool hides_checks(const Assignment& assignment, const ExerciseId& exercise) {
  return std::ranges::any_of(assignment.exercises(), [&](const ExercisePlan& plan) {
    return plan.id == exercise &&
           (plan.visibility != Visibility::visible || plan.feedback < Feedback::hint);
  });
}

void keep_statistical(Report& report) {
  for (PartResult& part : report.parts) {
    std::erase_if(part.checks, [](const CheckResult& check) {
      return std::ranges::none_of(checks_of(check.exercise), [&](const CheckSpec& spec) {
        return spec.statistical && check.id.ends_with("." + spec.name);
      });
    });
  }
}

// The deadline is on the clock, so an overloaded host can make right code miss it. The student's
// processes have ended by now, and cannot sway what is measured here.
Failure why_time_ran_out() {
  constexpr double least_fair_share = 0.15;
  const double share = cpu_share_on_offer(grace.count());
  if (share < least_fair_share) {
    return {.message = fmt::format("the time ran out on a host so busy that it offered {:.0f}% of "
                                   "a CPU. Grade again when it is quieter",
                                   100 * share),
            .status = Status::grader_error};
  }
  return {.message = "The time for this exercise ran out before this check was done.",
          .hint = "Does an earlier check hang, or is the file very slow to compile?",
          .status = Status::timeout,
          .hit_limit = true};
}

class Grading {
 public:
  Grading(const Assignment& assignment, const Submission& submission, const GradeOptions& options,
          Report& report)
      : assignment_(assignment),
        submission_(submission),
        options_(options),
        results_(report),
        end_(from_now(Seconds(assignment.limits.total_seconds) - 3 * grace)) {}

  void run() {
    total_ = unfinished().size();
    for (const ExerciseId& exercise : unfinished()) settle_without_building(exercise);
    if (!unfinished().empty()) prepare_host(assignment_, options_);
    // Each round shares out the time that is left. So what the quick exercises did not need goes
    // to those that ran out, and one that never ends takes nothing from the others.
    while (!unfinished().empty() && Clock::now() + grace < end_) run_round(unfinished());
    if (!unfinished().empty()) {
      const Failure failure = why_time_ran_out();
      for (const ExerciseId& exercise : unfinished()) {
        results_.fail_open_checks(exercise, failure);
        announce(exercise);
      }
    }
    results_.close();
  }

 private:
  // Those worth the most points first, as they take longest and so should not be the last to start.
  std::vector<ExerciseId> unfinished() const {
    std::vector<ExercisePlan> plans = assignment_.exercises();
    std::ranges::stable_sort(plans, std::greater(), &ExercisePlan::points);
    std::vector<ExerciseId> exercises;
    for (const ExercisePlan& plan : plans) {
      if (!results_.open_checks(plan.id).empty()) exercises.push_back(plan.id);
    }
    return exercises;
  }

  void settle_without_building(const ExerciseId& exercise) {
    const Solution& solution = submission_.solutions.at(exercise.name);
    if (solution.files.empty()) {
      results_.fail_open_checks(exercise, {.message = solution.problem, .status = Status::missing});
    } else if (solution.untouched) {
      results_.fail_open_checks(
          exercise, {.message = exercise.name + ".cpp is still the stub that was handed out.",
                     .status = Status::not_implemented});
    }
    announce(exercise);
  }

  void announce(const ExerciseId& exercise) {
    if (!options_.progress || !results_.open_checks(exercise).empty()) return;
    options_.progress({++done_, total_, exercise.name});
  }

  ExerciseJob job_for(const ExerciseId& exercise, Clock::time_point deadline) const {
    ExerciseJob job{exercise,
                    submission_.solutions.at(exercise.name),
                    results_.open_checks(exercise),
                    options_.seed,
                    options_.level.value_or(default_level),
                    build_options(assignment_, options_)};
    job.build.deadline = deadline;
    job.hides_checks = hides_checks(assignment_, exercise);
    return job;
  }

  void enter(const ExerciseId& exercise, const std::string& check, Outcome outcome) {
    if (outcome.failure) {
      outcome.failure = with_blame_settled(*outcome.failure, job_for(exercise, end_), check);
    }
    results_.enter(exercise, check, std::move(outcome));
  }

  void run_round(const std::vector<ExerciseId>& exercises) {
    const std::size_t jobs = std::max(options_.jobs, 1U);
    std::vector<Clock::time_point> deadlines(exercises.size());
    std::vector<std::string> running(exercises.size());
    Tasks tasks{.count = exercises.size(), .at_once = options_.jobs};
    tasks.start = [&](std::size_t i) {
      const std::size_t turns_left = (exercises.size() - i + jobs - 1) / jobs;
      const Seconds share = (end_ - Clock::now()) / turns_left;
      deadlines[i] = from_now(share);
      return from_now(share + grace);
    };
    tasks.run = [&](std::size_t i, const Tasks::Send& send) {
      const ExerciseJob job = job_for(exercises[i], deadlines[i]);
      const auto run = recalls_verdicts(options_) ? run_or_recall_exercise : run_exercise;
      run(job, [&](const Verdict& verdict) { send(encode(verdict)); });
    };
    tasks.receive = [&](std::size_t i, const std::string& message) {
      Verdict verdict = decode_verdict(message);
      if (verdict.explanation) return results_.explain(exercises[i], verdict);
      running[i] = verdict.ended ? "" : verdict.check;
      if (verdict.ended) enter(exercises[i], verdict.check, std::move(verdict.outcome));
    };
    tasks.finish = [&](std::size_t i, const std::string& why) {
      const Failure fault = failure_of_worker(why);
      if (Clock::now() < deadlines[i]) {
        if (running[i].empty()) {
          results_.fail_open_checks(exercises[i], fault);
        } else {
          enter(exercises[i], running[i], {fault});
        }
      }
      announce(exercises[i]);
    };
    run_tasks(tasks);
  }

  const Assignment& assignment_;
  const Submission& submission_;
  const GradeOptions& options_;
  Results results_;
  Clock::time_point end_;
  std::size_t done_ = 0;
  std::size_t total_ = 0;
};

}  // namespace

std::string default_seed(const Assignment& assignment) { return assignment.seed.value_or("1"); }

void prepare_host(const Assignment& assignment, const GradeOptions& options) {
  static bool prepared = false;
  if (prepared) return;
  run_before_stopping([&] {
    require_address_space();
    prepare_compiler(build_options(assignment, options));
    // With no library to load, this shows just that the sanitizer starts and the filter goes on.
    Session("", assignment.limits, options.confined).restart();
    if (recalls_verdicts(options)) installation_digest();
  });
  prepared = true;
}

Report grade(const Assignment& assignment, const Submission& submission,
             const GradeOptions& options) {
  Report report = blank_report(assignment, options.only);
  if (options.only_statistical) keep_statistical(report);
  report.seed = options.seed;
  report.notes = submission.notes;
  Grading(assignment, submission, options, report).run();
  if (!options.confined) report.staff_notes.emplace_back("This was graded without the sandbox.");
  return report;
}

}  // namespace grader
