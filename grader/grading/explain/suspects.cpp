#include "explain/suspects.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace grader {
namespace {

// Each is the logarithm of the factor by which its sign raises a line's chance. They were fitted to
// the audit's mutants, and then adjusted a little.
constexpr auto sign_weights = std::to_array<std::pair<Sign, double>>({
    {Sign::run_by_failures, 1.7},
    {Sign::contrast, 2.1},
    {Sign::count_contrast, 1.3},
    {Sign::branch_contrast, 1.9},
    {Sign::function_contrast, 1.7},
    {Sign::rare, 1.2},
    {Sign::first_run_late, 1.2},
    {Sign::running, 1.0},
    {Sign::calling, 0.6},
    {Sign::told_first, 1.2},
    {Sign::told, 0.7},
    {Sign::in_told_function, 0.7},
    {Sign::function_echoes_failure, 1.5},
    {Sign::warned_of, 2.8},
    {Sign::never_set, 4.8},
    {Sign::unset_memory, 2.5},
    {Sign::shared_state, 6.0},
    {Sign::shared_and_unrepeatable, 1.5},
    {Sign::too_narrow, 4.8},
    {Sign::tiny_type, 1.1},
    {Sign::arithmetic, 0.8},
    {Sign::comparison, 1.0},
    {Sign::assignment, 0.6},
    {Sign::branch, 0.8},
    {Sign::loop, -0.6},
    {Sign::heading, -1.1},
    {Sign::initialisers, 0.9},
    {Sign::data, -1.1},
    {Sign::function_length, -1.7},
});

// Below this a line would only distract.
constexpr double least_chance = 0.001;

}  // namespace

std::vector<double> chances_of(const std::vector<Signs>& signs) {
  constexpr double highest_score = 100;
  std::vector<double> chances;
  double sum = 0;
  for (const Signs& line : signs) {
    double score = 0;
    for (const auto& [sign, weight] : sign_weights) score += weight * line[sign];
    chances.push_back(line.is_possible ? std::exp(std::min(score, highest_score)) : 0);
    sum += chances.back();
  }
  for (double& chance : chances) chance = sum > 0 ? chance / sum : 0;
  return chances;
}

void add_suspects(std::vector<std::size_t>& named, const std::vector<double>& chances,
                  const Listing& listing) {
  while (named.size() < most_places) {
    std::vector<double> in_new_function(listing.size());
    for (std::size_t at = 0; at < listing.size(); ++at)
      in_new_function[listing[at].function] += chances[at];
    for (const std::size_t at : named) in_new_function[listing[at].function] = 0;

    std::optional<std::size_t> best;
    double best_gain = 0;
    for (std::size_t at = 0; at < listing.size(); ++at) {
      if (chances[at] < least_chance || std::ranges::count(named, at) > 0) continue;
      const double gain = chances[at] + in_new_function[listing[at].function];
      if (gain <= best_gain) continue;
      best = at;
      best_gain = gain;
    }
    if (!best) return;
    named.push_back(*best);
  }
}

std::string reason_to_suspect(const Signs& signs, const Listing::Line& line,
                              const LineSpectrum& runs, std::size_t passing_trials) {
  if (signs[Sign::never_set] > 0) return "declares " + line.never_set + " with no initial value";
  if (signs[Sign::warned_of] > 0) return "has a warning from the compiler";
  if (signs[Sign::unset_memory] > 0) return "makes memory with no initial value";
  if (signs[Sign::shared_state] > 0) return "declares a variable that all objects and calls share";
  if (signs[Sign::too_narrow] > 0) {
    return fmt::format("uses a type of {} bits, whose range and sign are worth a look",
                       line.narrowest_bits);
  }
  if (signs[Sign::calling] > 0) return "made the call";
  // The optimiser joins blocks, so a line can be taken to have run when it did not.
  const std::string verb = line.declares_data() ? "seems to be used" : "seems to run";
  // A line that most passing cases ran too is only a guess, and its count would say nothing.
  if (2 * runs.passing >= passing_trials) return verb + " in the failing case, and is worth a look";
  return fmt::format("{} in the failing case, and in {} of the {} cases that passed", verb,
                     runs.passing == 0 ? "none" : std::to_string(runs.passing), passing_trials);
}

}  // namespace grader
