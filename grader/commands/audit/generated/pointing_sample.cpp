#include "audit/generated/pointing_sample.hpp"

#include <fmt/core.h>

#include <map>

namespace grader {

std::vector<Sample> pointing_sample(const Population& population, const std::vector<Fate>& fates) {
  std::map<std::string, std::multimap<std::string, const GeneratedMutant*>> caught;
  for (std::size_t i = 0; i < fates.size(); ++i) {
    const Sample& sample = population.mutants[i].sample;
    if (fates[i].kind != Fate::Kind::caught) continue;
    caught[sample.exercise.name].emplace(sample.name.substr(sample.name.rfind('-')),
                                         &population.mutants[i]);
  }
  std::vector<Sample> chosen;
  for (const auto& [exercise, by_key] : caught) {
    std::size_t taken = 0;
    for (const auto& [key, mutant] : by_key) {
      if (++taken > pointed_per_exercise) break;
      Sample& sample = chosen.emplace_back(mutant->sample);
      // Nobody has said what a generated mutant does wrong, so all of them count.
      sample.mutant = {
          .exercise = sample.exercise,
          .name = sample.name,
          .wrong_answers = true,
          .source = sample.solution.files.front().text,
          .original = population.originals[mutant->original].solution.files.front().text};
    }
  }
  return chosen;
}

Section generated_pointing(const std::vector<Trial>& trials) {
  Section section = pointing(trials, false);
  section.title += fmt::format(", for each exercise's {} caught mutants with the lowest keys",
                               pointed_per_exercise);
  return section;
}

}  // namespace grader
