#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "audit/mutants.hpp"
#include "config/assignment.hpp"
#include "intake/submission.hpp"

namespace grader {

// A solution to one exercise, of which it is known whether it is right.
struct Sample {
  ExerciseId exercise;
  std::string name;  // "reference", a variant's style or a mutant's name
  Solution solution;
  std::optional<Mutant> mutant = {};

  std::string id() const { return exercise.name + "/" + name; }
};

// What --only asks for: parts, exercises and ids of samples. Empty means all.
class SampleFilter {
 public:
  explicit SampleFilter(std::vector<std::string> only) : only_(std::move(only)) {}

  bool accepts(const Sample& sample);
  // Whether this very id was given.
  bool names(const std::string& id);
  // Throws InputError for an id that fits nothing that those two were asked about.
  void require_all_known() const;

 private:
  std::vector<std::string> only_;
  std::set<std::string> known_;
};

// Throws InputError unless it holds mutants/ or variants/.
void require_samples_folder(const fs::path& samples);

// The reference, and then the variants.
std::vector<Sample> correct_samples_of(const ExerciseId& exercise, const Overlay& samples);

// For each exercise of the assignment: the reference, the variants and the mutants. `only` holds
// parts, exercises and ids of samples; empty means all. Throws InputError.
std::vector<Sample> choose_samples(const Assignment& assignment,
                                   const std::vector<std::string>& only = {},
                                   const Overlay& samples = default_samples_dir());

// Writes each as a submission of its own, in the folder <out>/<id>.
void write_samples(const std::vector<Sample>& samples, const fs::path& out);

}  // namespace grader
