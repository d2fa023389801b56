#pragma once

#include <cstdint>
#include <exception>
#include <stdexcept>
#include <string>
#include <vector>

#include "report/report.hpp"

namespace grader {

// Why a check did not pass.
struct Failure {
  std::string message;
  std::string hint = {};
  std::string picture = {};
  std::string reproduce = {};
  Status status = Status::failed;
  // Where in the student's compiled code it happened, innermost first.
  std::vector<std::uint64_t> trace = {};
  // A limit on time, memory or output ended it, of which staff are told.
  union {
    bool hit_limit = false;
    bool hit_backstop;  // its name in the first release
  };

  // The student's lines that it points at, the most telling first: see checking/places.hpp. The
  // engine adds those of the trace, and those that the step counter suspects.
  std::vector<Place> places = {};
  // The reproduction step by step, as JSON.
  std::string replay = {};
  // It tells the mistake itself, and not just an effect, so it leads the exercise's failures.
  bool names_cause = false;
  // For a sanitizer's finding: where that memory was allocated and released, like `trace`.
  std::vector<std::uint64_t> allocation = {};
  std::vector<std::uint64_t> release = {};
  // For a grader_error: the check's own code gave way, perhaps over a wrong answer.
  bool broke_the_check = false;
};

// A failure that can also be caught as the exception that the student's code threw.
template <typename Exception>
struct Raised : Exception, Failure {
  Raised(const Exception& thrown, Failure failure)
      : Exception(thrown), Failure(std::move(failure)) {}
};

// Ends the running check.
[[noreturn]] void fail(Failure failure);

// What an exception that ended a check means. One that no solution can cause is a grader_error.
Failure explain(const std::exception_ptr& exception);

}  // namespace grader
