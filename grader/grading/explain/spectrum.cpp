#include "explain/spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace grader {

Spectrum::Spectrum(const Listing& listing, const Evidence& evidence,
                   const std::vector<FailedCheck>& failures)
    : listing_(listing),
      evidence_(evidence),
      has_block_(listing.size()),
      function_has_block_(listing.size()),
      lines_(listing.size()) {
  for (const auto& [offset, frames] : evidence.frames) {
    for (const Place& place : frames) {
      const std::optional<std::size_t> line = listing.find(place);
      if (!line) continue;
      blocks_[offset].lines.push_back(*line);
      has_block_[*line] = true;
      function_has_block_[listing[*line].function] = true;
    }
  }

  // A check that passed may have had a trial fail, and then run another to be sure.
  std::map<std::string, std::vector<const TrialRecord*>> failing;
  for (const TrialRecord& trial : evidence.trials) {
    if (!trial.passed && std::ranges::count(failures, trial.check, &FailedCheck::check) > 0) {
      failing[trial.check].push_back(&trial);
    }
  }
  std::vector<std::uint32_t> fewest_runs(listing.size(), UINT32_MAX);
  for (const auto& [check, trials] : failing) {
    for (const TrialRecord* trial : trials) {
      count(*trial, 1 / static_cast<double>(failing.size() * trials.size()), fewest_runs);
    }
  }
  for (const TrialRecord& trial : evidence.trials) {
    if (trial.passed) count(trial, 0, fewest_runs);
  }

  for (LineSpectrum& line : lines_) {
    line.contrast = contrast(line.failing, line.passing);
    line.count_contrast = contrast(line.failing, line.passing_as_often);
    line.branch_contrast = line.contrast;
  }
  for (const auto& [offset, block] : blocks_) {
    double& best = lines_[block.lines.front()].branch_contrast;
    best = std::max(best, contrast(block.failing, block.passing));
  }
}

void Spectrum::count(const TrialRecord& trial, double share,
                     std::vector<std::uint32_t>& fewest_runs) {
  const std::size_t passed = trial.passed ? 1 : 0;
  passing_trials_ += passed;
  for (const BlockCount& ran : trial.blocks) {
    const auto found = blocks_.find(ran.offset);
    if (found == blocks_.end() || std::exchange(found->second.counted_for, &trial) == &trial)
      continue;
    found->second.failing += share;
    found->second.passing += passed;
  }
  const std::vector<std::uint32_t> counts = runs_in(trial).counts;
  for (std::size_t at = 0; at < counts.size(); ++at) {
    if (counts[at] == 0) continue;
    if (!trial.passed) fewest_runs[at] = std::min(fewest_runs[at], counts[at]);
    lines_[at].failing += share;
    lines_[at].passing += passed;
    if (counts[at] >= fewest_runs[at]) lines_[at].passing_as_often += passed;
  }
}

// One mistake is run by every failing trial, so a line that some of them miss falls away quickly.
// Passing trials differ in number by thousands, so they count by their logarithm.
double Spectrum::contrast(double failing, std::size_t passing) const {
  constexpr double smoothing = 3;
  const auto all = static_cast<double>(passing_trials_);
  const auto ran = static_cast<double>(passing);
  const double rarity =
      std::log((all + smoothing) / (ran + smoothing)) / std::log(2 + all / smoothing);
  return std::pow(failing, 4) * std::sqrt(rarity);
}

LineRuns Spectrum::runs_in(const TrialRecord& trial) const {
  LineRuns runs{std::vector<std::uint32_t>(listing_.size()), std::vector<double>(listing_.size())};
  double position = 0;
  for (const BlockCount& ran : trial.blocks) {
    const auto found = blocks_.find(ran.offset);
    if (found == blocks_.end()) continue;
    // The count is the innermost line's. The others made the calls, perhaps just once.
    std::uint32_t count = ran.count;
    for (const std::size_t line : found->second.lines) {
      if (runs.counts[line] == 0) runs.lateness[line] = ++position;
      runs.counts[line] = std::max(runs.counts[line], std::exchange(count, 1));
    }
  }
  for (double& lateness : runs.lateness) lateness /= std::max(position, 1.0);
  // Each round follows inlined calls one level down.
  for (int round = 0; round < 3; ++round) fill_gaps(runs);
  return runs;
}

// The counter sees only where a block begins, and after inlining a block spans many lines.
void Spectrum::fill_gaps(LineRuns& runs) const {
  using Reach = CodeLine::Reach;
  const auto inherit = [&](std::size_t line, std::size_t from, std::uint32_t most) {
    if (runs.counts[line] > 0) return;
    runs.counts[line] = std::min(runs.counts[from], most);
    runs.lateness[line] = runs.lateness[from];
  };
  for (std::size_t at = listing_.size(); at-- > 0;) {
    if (listing_[at].reach != Reach::entry) inherit(listing_[at].before, at, 1);
  }
  for (std::size_t at = 0; at < listing_.size(); ++at) {
    const Listing::Line& line = listing_[at];
    const bool loop_turned =
        listing_[line.before].kind == CodePiece::Kind::loop && runs.counts[line.before] > 1;
    if (line.reach == Reach::always ||
        (line.reach == Reach::mostly && (!has_block_[at] || loop_turned))) {
      inherit(at, line.before, UINT32_MAX);
    }
    if (line.is_fixed) continue;
    for (const std::size_t user : line.users) {
      if (line.declares_data() || !function_has_block_[at] || listing_[user].is_straight)
        inherit(at, user, UINT32_MAX);
    }
  }
}

LineRuns Spectrum::failing_run(const std::string& check) const {
  const auto& trials = evidence_.trials;
  const auto last = std::find_if(trials.rbegin(), trials.rend(), [&](const TrialRecord& trial) {
    return trial.check == check && !trial.passed;
  });
  const TrialRecord trial = last == trials.rend() ? TrialRecord() : *last;
  LineRuns runs = runs_in(trial);
  for (const LineSpectrum& line : lines_) runs.rarity.push_back(contrast(1, line.passing));
  for (const BlockCount& ran : trial.blocks) {
    const auto found = blocks_.find(ran.offset);
    if (found == blocks_.end()) continue;
    double& rarity = runs.rarity[found->second.lines.front()];
    rarity = std::max(rarity, contrast(1, found->second.passing));
  }
  return runs;
}

}  // namespace grader
