#pragma once

// The reasons to suspect a line of causing a failure.

#include <array>

#include "explain/spectrum.hpp"

namespace grader {

enum class Sign : std::size_t {
  // From the trials: see LineSpectrum and LineRuns.
  run_by_failures,
  contrast,
  count_contrast,
  branch_contrast,
  function_contrast,
  rare,
  first_run_late,
  // From the failure: its call stack, its story and its words.
  running,
  calling,
  told_first,
  told,
  in_told_function,
  function_echoes_failure,
  // Risks that the text shows.
  warned_of,
  never_set,
  unset_memory,
  shared_state,
  shared_and_unrepeatable,
  too_narrow,
  tiny_type,
  // The shape of the line.
  arithmetic,
  comparison,
  assignment,
  branch,
  loop,
  heading,
  initialisers,
  data,
  function_length,
  count,
};

// How strongly each sign shows on one line: 0 for not at all, and about 1 for fully.
struct Signs {
  std::array<double, static_cast<std::size_t>(Sign::count)> values = {};
  bool is_possible = false;  // the failing trial ran the line, or the failure names it

  double& operator[](Sign sign) { return values[static_cast<std::size_t>(sign)]; }
  double operator[](Sign sign) const { return values[static_cast<std::size_t>(sign)]; }
};

// The lines of a call stack in Evidence::frames, innermost first, each once.
std::vector<std::size_t> lines_in(const std::vector<std::uint64_t>& trace, const Listing& listing,
                                  const Evidence& evidence);

// One for each line of the listing.
std::vector<Signs> signs_of(const FailedCheck& failed, const Listing& listing,
                            const Spectrum& spectrum, const Evidence& evidence);

double largest_number_in(const std::string& text);

}  // namespace grader
