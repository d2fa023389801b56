#include "audit/samples.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::vector<fs::path> correct_solutions(const ExerciseId& exercise, const Overlay& samples) {
  std::vector<fs::path> files{course().files() / ("reference/" + exercise.file())};
  for (const auto& [name, path] : samples.files("variants", {".cpp"})) {
    const fs::path style = fs::path(name).parent_path().parent_path();
    if (style.parent_path() == "variants" && name == style / exercise.file()) files.push_back(path);
  }
  return files;
}

}  // namespace

bool SampleFilter::names(const std::string& id) {
  known_.insert(id);
  return std::ranges::find(only_, id) != only_.end();
}

bool SampleFilter::accepts(const Sample& sample) {
  const auto& [part, exercise] = sample.exercise;
  bool accepted = only_.empty();
  const std::string with_part = part + "." + exercise;
  for (const std::string& id : {part, exercise, with_part, sample.id()}) {
    accepted = names(id) || accepted;
  }
  return accepted;
}

void SampleFilter::require_all_known() const {
  for (const std::string& id : only_) {
    if (known_.contains(id)) continue;
    throw InputError(
        fmt::format("'{}' is no part, exercise or sample of this assignment; did you mean '{}'?",
                    id, nearest(id, {known_.begin(), known_.end()})));
  }
}

void require_samples_folder(const fs::path& samples) {
  if (fs::is_directory(samples / "mutants") || fs::is_directory(samples / "variants")) return;
  throw InputError(samples.string() + " has neither a mutants nor a variants folder");
}

std::vector<Sample> correct_samples_of(const ExerciseId& exercise, const Overlay& samples) {
  std::vector<Sample> all;
  for (const fs::path& file : correct_solutions(exercise, samples)) {
    const fs::path folder = file.parent_path().parent_path();
    all.push_back({exercise, folder.filename(),
                   read_submission(folder, {exercise}).solutions.at(exercise.name)});
  }
  return all;
}

std::vector<Sample> choose_samples(const Assignment& assignment,
                                   const std::vector<std::string>& only, const Overlay& samples) {
  SampleFilter filter(only);
  std::vector<Sample> chosen;
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    std::vector<Sample> all = correct_samples_of(exercise, samples);
    for (const Mutant& mutant : load_mutants(exercise, samples)) {
      all.push_back({exercise, mutant.name, {.files = {{exercise.file(), mutant.source}}}, mutant});
    }
    for (Sample& sample : all) {
      if (filter.accepts(sample)) chosen.push_back(std::move(sample));
    }
  }
  filter.require_all_known();
  return chosen;
}

void write_samples(const std::vector<Sample>& samples, const fs::path& out) {
  for (const Sample& sample : samples) {
    for (const SourceFile& file : sample.solution.files) {
      write_file(out / sample.id() / file.path, file.text);
    }
  }
}

}  // namespace grader
