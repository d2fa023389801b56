#include "audit/generated/fates.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "compile/cache.hpp"
#include "compile/symbols.hpp"
#include "engine/broken_check.hpp"
#include "engine/exercise.hpp"
#include "engine/verdict_cache.hpp"
#include "support/digest.hpp"

namespace grader {
namespace {

std::string fate_as_text(const Fate& fate) {
  return std::to_string(static_cast<int>(fate.kind)) + fate.detail;
}

Fate fate_from_text(const std::string& text) {
  return {static_cast<Fate::Kind>(text.at(0) - '0'), text.substr(1)};
}

// Whether two built libraries do the same, because they differ at most in the columns that the
// sanitizer would report for this line.
bool is_same_code(const std::string& library, const std::string& other, unsigned line) {
  const auto words_in = [](std::string_view section) {
    std::vector<std::uint32_t> words(section.size() / sizeof(std::uint32_t) + 1);
    std::memcpy(words.data(), section.data(), section.size());
    return words;
  };
  // The sanitizer keeps a place as two words: its line, and then its column.
  const auto is_alike = [&](std::string_view one, std::string_view two) {
    const std::vector<std::uint32_t> ours = words_in(one);
    const std::vector<std::uint32_t> theirs = words_in(two);
    if (ours.size() != theirs.size()) return false;
    for (std::size_t i = 0; i < ours.size(); ++i) {
      if (ours[i] != theirs[i] && (i == 0 || ours[i - 1] != line)) return false;
    }
    return true;
  };
  const LoadedSections one = loaded_sections(library);
  const LoadedSections two = loaded_sections(other);
  return one.constant == two.constant && std::ranges::equal(one.writable, two.writable, is_alike);
}

struct FreshFate {
  Fate fate;
  // False after a limit or a fault, which may not happen again and so is not cached.
  bool is_lasting = true;
};

FreshFate find_fate(ExerciseJob job, const std::string& original_library, unsigned line) {
  const Build build = build_exercise(job.id, job.solution, job.build);
  if (build.hit_limit) return {{Fate::Kind::not_judged, build.errors}, false};
  if (build.library.empty()) return {{Fate::Kind::does_not_compile}};
  if (is_same_code(build.library, original_library, line)) return {{Fate::Kind::same_code}};

  job.built = &build;
  FreshFate result{{Fate::Kind::survives}};
  run_exercise(job, [&](const Verdict& verdict) {
    const std::optional<Failure>& failure = verdict.outcome.failure;
    if (!failure || result.fate.kind != Fate::Kind::survives) return;
    // The original passed this check, so what broke it is the mutant's answer.
    const bool is_of_a_course = course().folder() && failure->broke_the_check;
    if (failure->status == Status::grader_error && !is_of_a_course) {
      result = {{Fate::Kind::not_judged, verdict.check + ": " + failure->message}, false};
    } else if (failure->status == Status::build_error) {
      // A function that the bridge calls is missing, which shows only as the library is loaded.
      result = {{Fate::Kind::does_not_compile}};
    } else {
      result = {{Fate::Kind::caught, verdict.check}, !failure->hit_limit};
    }
  });
  return result;
}

class FateFinder {
 public:
  FateFinder(const Assignment& assignment, const Population& population,
             const GradeOptions& options)
      : population_(population),
        options_(options),
        build_{assignment.limits, options.use_cache, options.confined},
        fates_(population.mutants.size()) {}

  std::vector<Fate> find_all(const std::vector<Trial>& originals) {
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < fates_.size(); ++i) {
      const GeneratedMutant& mutant = population_.mutants[i];
      if (!originals[mutant.original].losses().empty()) continue;
      const auto saved = options_.use_cache ? cache_.find(key_for(mutant)) : std::nullopt;
      if (saved) {
        fates_[i] = fate_from_text(*saved);
      } else {
        open.push_back(i);
      }
    }
    grade(open);
    return fates_;
  }

 private:
  ExerciseJob job_for(const Sample& sample) const {
    ExerciseJob job{sample.exercise, sample.solution, {}, options_.seed, default_level, build_};
    for (const CheckSpec& check : checks_of(sample.exercise.name)) job.checks.push_back(check.name);
    job.until_first_failure = true;
    return job;
  }

  std::string key_for(const GeneratedMutant& mutant) const {
    const Sample& original = population_.originals[mutant.original];
    return digest(
        {"fate", verdicts_key(job_for(mutant.sample)), original.solution.files.front().text});
  }

  // The mutants of one original come together, so one library at a time is enough.
  void build_original(std::size_t original) {
    if (std::exchange(built_original_, original) == original) return;
    const Sample& sample = population_.originals[original];
    original_library_ = build_exercise(sample.exercise, sample.solution, build_).library;
  }

  void grade(const std::vector<std::size_t>& open) {
    const auto mutant = [&](std::size_t task) -> const GeneratedMutant& {
      return population_.mutants[open[task]];
    };
    std::size_t done = 0;
    Tasks tasks{.count = open.size(), .at_once = options_.jobs};
    tasks.start = [&](std::size_t task) {
      build_original(mutant(task).original);
      return std::nullopt;
    };
    tasks.run = [&](std::size_t task, const Tasks::Send& send) {
      const std::string key = key_for(mutant(task));
      const auto [fate, is_lasting] =
          find_fate(job_for(mutant(task).sample), original_library_, mutant(task).line);
      if (is_lasting && options_.use_cache) cache_.store(key, fate_as_text(fate));
      send(fate_as_text(fate));
    };
    tasks.receive = [&](std::size_t task, const std::string& text) {
      fates_[open[task]] = fate_from_text(text);
    };
    tasks.finish = [&](std::size_t task, const std::string& failure) {
      const bool is_caught = course().folder() && failure_of_worker(failure).broke_the_check;
      if (!failure.empty()) {
        fates_[open[task]] = {is_caught ? Fate::Kind::caught : Fate::Kind::not_judged, failure};
      }
      if (options_.progress) options_.progress({++done, open.size(), mutant(task).sample.id()});
    };
    run_tasks(tasks);
  }

  const Population& population_;
  const GradeOptions& options_;
  BuildOptions build_;
  BuildCache cache_;
  std::vector<Fate> fates_;
  std::optional<std::size_t> built_original_;
  std::string original_library_;
};

}  // namespace

std::vector<Fate> grade_generated(const Assignment& assignment, const Population& population,
                                  const std::vector<Trial>& originals,
                                  const GradeOptions& options) {
  prepare_host(assignment, options);
  return FateFinder(assignment, population, options).find_all(originals);
}

}  // namespace grader
