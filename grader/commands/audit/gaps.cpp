#include <fmt/format.h>

#include <algorithm>

#include "audit/sections.hpp"
#include "checking/catalog.hpp"
#include "intake/stubs.hpp"

namespace grader {
namespace {

std::string gaps_of(const ExerciseId& id, const Overlay& samples) {
  const std::string stem = id.part + "/" + id.name;
  const auto has = [](const std::string& path) { return fs::exists(course().files() / path); };
  std::string text;
  const auto want = [&](bool is_there, const char* what, const std::string& where) {
    if (!is_there) text += fmt::format("    no {:<14}{}\n", what, where);
  };
  want(!pristine_stub(id).empty(), "stub",
       "mark what students write in reference/" + id.file() + "; release needs it");
  want(std::ranges::any_of(checks_of(id.name), &CheckSpec::is_public), "public tests",
       "handout/tests/" + stem + "_test.cpp");
  want(!load_mutants(id, samples).empty(), "mutants",
       "grader/mutants/" + stem + ".yaml, or try --generate");
  want(correct_samples_of(id, samples).size() > 1, "variant", "grader/variants/STYLE/" + id.file());
  for (const auto& [what, path] :
       {std::pair{"chapter", "handout/text/" + stem + ".md"},
        {"experiment", "handout/experiments/" + stem + "_experiment.cpp"}}) {
    want(has(path), what, path);
  }
  return text.empty() ? "" : "  " + id.name + "\n" + text;
}

}  // namespace

Section gaps(const std::vector<Trial>& trials, const Overlay& samples) {
  Section section{"Missing, but not needed for grading"};
  std::set<std::string> seen;
  for (const Trial& trial : trials) {
    const ExerciseId& exercise = trial.sample->exercise;
    if (course().owns(exercise) && seen.insert(exercise.name).second) {
      section.text += gaps_of(exercise, samples);
    }
  }
  return section;
}

}  // namespace grader
