#include "audit/generated/population.hpp"

#include <algorithm>

#include "audit/generated/reasons.hpp"

namespace grader {
namespace {

std::set<std::string> keys_to_grade(const Sample& original, const std::vector<Mutation>& all,
                                    bool every_mutant) {
  const bool takes_all = every_mutant || original.name == "reference";
  std::set<std::string> keys;
  for (const Mutation& each : fixed_sample(all, takes_all ? all.size() : mutants_per_variant)) {
    keys.insert(each.key);
  }
  return keys;
}

// Also removes the name of each of this original's mutants from `unknown`.
std::vector<GeneratedMutant> chosen_mutants(const Sample& original, std::size_t position,
                                            SampleFilter& filter, bool every_mutant,
                                            std::set<std::string>& unknown) {
  const std::vector<Mutation> all = mutations_of(original.solution.files.front().text);
  const std::set<std::string> keys = filter.accepts(original)
                                         ? keys_to_grade(original, all, every_mutant)
                                         : std::set<std::string>();
  std::vector<GeneratedMutant> chosen;
  for (const Mutation& mutation : all) {
    Sample sample = original;
    sample.name += "-" + mutation.key;
    sample.solution.files.front().text = mutation.source;
    unknown.erase(sample.name);
    if (filter.names(sample.id()) || keys.contains(mutation.key)) {
      chosen.push_back({position, std::move(sample), mutation.line, mutation.description});
    }
  }
  return chosen;
}

}  // namespace

Population generate_mutants(const Assignment& assignment, const std::vector<std::string>& only,
                            const Overlay& samples, bool every_mutant) {
  SampleFilter filter(only);
  Population population;
  for (const ExerciseId& exercise : assignment.exercise_ids()) {
    const std::vector<Sample> originals = correct_samples_of(exercise, samples);
    // A mistake in the file of an exercise that was not asked for must not stop the others.
    const auto is_wanted = [&](const Sample& sample) { return filter.accepts(sample); };
    const auto is_inside = [&](const std::string& id) {
      return id.starts_with(exercise.name + "/");
    };
    if (std::ranges::none_of(originals, is_wanted) && std::ranges::none_of(only, is_inside))
      continue;

    Excuses& excuses = population.excuses.emplace_back(
        Excuses{exercise, survivors_file(exercise, samples), load_excused(exercise, samples)});
    excuses.unknown = excuses.names;
    for (const Sample& original : originals) {
      const std::vector<GeneratedMutant> chosen = chosen_mutants(
          original, population.originals.size(), filter, every_mutant, excuses.unknown);
      if (chosen.empty()) continue;
      population.originals.push_back(original);
      population.mutants.insert(population.mutants.end(), chosen.begin(), chosen.end());
    }
  }
  filter.require_all_known();
  return population;
}

}  // namespace grader
