#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"
#include "intake/submission.hpp"
#include "support/workers.hpp"

namespace grader {

struct BuildOptions {
  Limits limits;
  bool use_cache = true;
  bool confined = true;
  std::optional<Clock::time_point> deadline = {};
};

struct Build {
  // The bytes of a shared object: the student's file and the exercise's bridge. Empty on failure.
  std::string library;
  // On failure, what to tell the student: the compiler's first errors, or the limit that it hit.
  std::string errors;
  bool hit_limit = false;
  // CPU time, children included; 0 from the cache.
  double compile_seconds = 0;
  double link_seconds = 0;
  // For read_warnings(). They come with the build, so that they cost no second one.
  std::string warnings = {};
};

// What a course folder adds to a student's library.
struct CourseObjects {
  std::map<std::string, std::string> bridges;  // by exercise
  std::string provided;                        // an archive of handout/src, or empty
};

// For every build from now on.
void use_course_objects(CourseObjects objects);

// Throws GraderFault if the failure is not the student's.
Build build_exercise(const ExerciseId& exercise, const Solution& solution,
                     const BuildOptions& options);

// Proves, quickly, that this host's compiler works and is confined. Throws GraderFault if not.
// Call it once before forking workers that build.
void prepare_compiler(const BuildOptions& options);

// The slower proof that it can read every standard header. Throws GraderFault if not.
void prove_headers_readable(const BuildOptions& options);

struct SourceLine {
  std::string file;  // the path of one of the solution's files
  unsigned line = 0;
  std::string function;
};

// For each of these offsets into a built library, the student's own lines behind it, innermost
// first, inlined calls included. An offset in other code has none. Without `functions`, which
// are long to print, it can answer for thousands.
std::vector<std::vector<SourceLine>> locate_each(const std::string& library,
                                                 const Solution& solution,
                                                 const std::vector<std::uint64_t>& offsets,
                                                 const BuildOptions& options,
                                                 bool functions = true);

// The same, in one list.
std::vector<SourceLine> locate(const std::string& library, const Solution& solution,
                               const std::vector<std::uint64_t>& offsets,
                               const BuildOptions& options);

}  // namespace grader
