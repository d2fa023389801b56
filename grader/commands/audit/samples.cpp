#include "audit/samples.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::vector<fs::path> correct_submissions(const fs::path& samples) {
  std::vector<fs::path> folders;
  if (fs::is_directory(samples / "variants")) {
    for (const fs::path& style : fs::directory_iterator(samples / "variants")) {
      folders.push_back(style);
    }
  }
  std::sort(folders.begin(), folders.end());
  folders.insert(folders.begin(), data_dir() / "reference");
  return folders;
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

std::vector<Sample> correct_samples_of(const ExerciseId& exercise, const fs::path& samples) {
  std::vector<Sample> all;
  for (const fs::path& folder : correct_submissions(samples)) {
    if (!fs::exists(folder / exercise.file())) continue;
    all.push_back({exercise, folder.filename(),
                   read_submission(folder, {exercise}).solutions.at(exercise.name)});
  }
  return all;
}

std::vector<Sample> choose_samples(const Assignment& assignment,
                                   const std::vector<std::string>& only, const fs::path& samples) {
  require_samples_folder(samples);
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
