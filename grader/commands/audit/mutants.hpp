#pragma once

#include <string>
#include <vector>

#include "config/course.hpp"

namespace grader {

// A wrong solution, kept as a small edit to a right one. docs/audit.md gives the format.
struct Mutant {
  enum class Kind {
    fault,     // one mistake
    impostor,  // something else behind the interface
    constant,  // the same answers, whatever is asked
  };

  ExerciseId exercise;
  std::string name;
  Kind kind = Kind::fault;
  std::string description;
  // Some call gives a wrong result, crashes or hangs. Otherwise only the method or cost is wrong.
  bool wrong_answers = false;
  // The answers may be right, but too little is left of the named algorithm to keep most marks.
  bool other_method = false;
  // False where only the grader can show the failure, by its step counter or its fill bytes.
  bool reproducible = true;
  // Check-id prefixes: the checks that it tries to pass. Empty means its whole exercise.
  std::vector<std::string> imitates;
  // The whole file to hand in as exercise.file().
  std::string source;
  // The right file that it was made from.
  std::string original = {};
};

// The folder that holds mutants/ and variants/.
Overlay default_samples_dir();

// Those in <samples>/mutants/<part>/<exercise>.yaml, in order; none if there is no such file.
// A course folder's are added to the built-in ones, and replace those of the same name.
// Throws InputError, which names the file and the line.
std::vector<Mutant> load_mutants(const ExerciseId& exercise,
                                 const Overlay& samples = default_samples_dir());

}  // namespace grader
