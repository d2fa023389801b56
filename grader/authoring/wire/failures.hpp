#pragma once

// What the student's process says in place of a result.

#include "wire/codec.hpp"

namespace grader::wire {

// Offsets into the student's library, innermost call first.
using Trace = std::vector<std::uint64_t>;

// The body of Frame::thrown.
struct Thrown {
  enum class Kind : std::uint8_t {
    not_implemented,
    budget_spent,
    out_of_memory,
    other,
    unloadable,  // dlopen() refused the library
  };

  Kind kind = Kind::other;
  std::string type = {};
  std::string text = {};
  Trace trace = {};
  std::uint64_t caught_as = 0;  // for Kind::other: see exceptions.hpp
};

template <>
inline constexpr auto fields<Thrown> = std::tuple(&Thrown::kind, &Thrown::type, &Thrown::text,
                                                  &Thrown::trace, &Thrown::caught_as);

// The body of Frame::crash_report, byte for byte. A signal handler fills it in, and cannot
// allocate.
struct CrashReport {
  enum class Cause : std::uint32_t {
    signal,
    null_pointer,
    stack_overflow,
    sanitizer,
    exit,
    undefined_behaviour,
    out_of_steps
  };
  static constexpr std::size_t most_frames = 24;

  Cause cause = Cause::signal;
  std::int32_t signal = 0;
  char finding[160] = {};                 // in a sanitizer's words
  std::uint64_t trace[most_frames] = {};  // 0 after the last
  // Where the memory that a sanitizer found misused was allocated and released, if it knows.
  std::uint64_t allocation[most_frames] = {};
  std::uint64_t release[most_frames] = {};
};

}  // namespace grader::wire
