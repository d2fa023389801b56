#include "course/adoption.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "course/mistake.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string without_underscores(const std::string& name) {
  std::string letters = lower_case(name);
  std::erase(letters, '_');
  return letters;
}

// "SkipListTest" names skip_list. The longest name wins.
std::optional<ExerciseId> named_in(const std::string& suite) {
  std::optional<ExerciseId> found;
  for (const ExerciseId& id : known_exercises()) {
    if (without_underscores(suite).find(without_underscores(id.name)) == std::string::npos)
      continue;
    if (!found || id.name.size() > found->name.size()) found = id;
  }
  return found;
}

std::optional<ExerciseId> alone_in_part(const std::string& part) {
  if (std::ranges::count(known_exercises(), part, &ExerciseId::part) != 1) return std::nullopt;
  return *std::ranges::find(known_exercises(), part, &ExerciseId::part);
}

CheckSpec spec_for_test(const testing::TestInfo& test, const std::string& place) {
  const std::string suite = test.test_suite_name();
  if (suite == "GoogleTestVerification") {
    refuse_course(place,
                  "these parameterised tests would never run. Each TEST_P needs an "
                  "INSTANTIATE_TEST_SUITE_P with at least one value, and the other way round");
  }
  const fs::path file = fs::path(test.file()).lexically_normal();
  const bool is_public = file.string().starts_with("handout/");
  std::optional<ExerciseId> exercise = owner_of(file, known_exercises());
  // In the kit, a test runs with the exercise that its file is named after.
  const auto exact = std::ranges::find(known_exercises(), suite, &ExerciseId::name);
  if (exact != known_exercises().end() && !(is_public && exercise)) exercise = *exact;
  if (!exercise) exercise = named_in(suite);
  if (!exercise) exercise = alone_in_part(file.parent_path().filename());
  if (!exercise) {
    refuse_course(place, fmt::format("which exercise is {}.{} for? Start the name of the suite, or "
                                     "of the file, with the exercise's name",
                                     suite, test.name()));
  }
  CheckSpec spec = spec_of(test, exercise->name, is_public);
  spec.place = place;
  return spec;
}

void require_known_exercise(const CheckSpec& spec) {
  std::vector<std::string> names;
  for (const ExerciseId& id : known_exercises()) names.push_back(id.name);
  if (std::ranges::count(names, spec.exercise) > 0) return;
  refuse_course(spec.place, fmt::format("there is no exercise '{}'; did you mean '{}'?",
                                        spec.exercise, nearest(spec.exercise, names)));
}

}  // namespace

void adopt_checks(std::vector<Check> checks) {
  for (const ExerciseId& id : known_exercises()) {
    const auto replaces = [&](const std::string& path) {
      return course().owns(id) || course().sources().contains(path);
    };
    if (replaces("handout/tests/" + id.part + "/" + id.name + "_test.cpp")) {
      withdraw_built_in_checks(id.name, true);
    }
    if (replaces("grader/checks/" + id.file())) withdraw_built_in_checks(id.name, false);
  }

  std::map<std::string, std::string> places;
  for (Check& check : checks) {
    if (check.test != nullptr) check.spec = spec_for_test(*check.test, check.spec.place);
    const CheckSpec& spec = check.spec;
    require_known_exercise(spec);
    if (spec.name.empty() || spec.name.find_first_of(". ,") != std::string::npos) {
      refuse_course(spec.place, "a check's name cannot be empty, or hold a dot, comma or space");
    }
    const auto [first, is_new] = places.emplace(spec.exercise + "." + spec.name, spec.place);
    if (!is_new) {
      refuse_course(spec.place, fmt::format("there is a check {} already, at {}; rename one",
                                            first->first, first->second));
    }
    add_course_check(std::move(check));
  }
}

}  // namespace grader
