#pragma once

#include <set>

#include "audit/generated/mutations.hpp"
#include "audit/samples.hpp"

namespace grader {

// Every mutant of the reference is graded, but of a variant's only this many, unless all are asked
// for.
inline constexpr std::size_t mutants_per_variant = 6;

struct GeneratedMutant {
  std::size_t original;  // in Population::originals
  Sample sample;         // named as "reference-3fa9c2d1"
  unsigned line = 0;     // the edited one
  std::string description;
};

// What the survivors file of one exercise says.
struct Excuses {
  ExerciseId exercise;
  fs::path file;
  std::set<std::string> names;
  // Those that no edit of the reference or a variant has any longer.
  std::set<std::string> unknown = {};
};

struct Population {
  std::vector<Sample> originals;
  std::vector<GeneratedMutant> mutants;
  std::vector<Excuses> excuses;
};

// `only` holds parts, exercises, and ids of correct samples or of generated mutants; empty means
// all. A mutant that is named is taken, in the sample or not. Throws InputError.
Population generate_mutants(const Assignment& assignment, const std::vector<std::string>& only,
                            const Overlay& samples, bool every_mutant);

}  // namespace grader
