#pragma once

// Which lines the failing trials ran, and which the passing ones did.

#include "explain/explain.hpp"
#include "explain/listing.hpp"

namespace grader {

struct LineSpectrum {
  // Of the failing trials, the share that ran it. Each failed check counts alike.
  double failing = 0;
  // How many passing trials ran it, and how many did so as often as every failing one that ran it.
  std::size_t passing = 0;
  std::size_t passing_as_often = 0;
  // From 0 to 1: how well running it tells failing from passing, by each of those two counts, and
  // by the best one of its branches.
  double contrast = 0;
  double count_contrast = 0;
  double branch_contrast = 0;
};

// What one trial did with each line of the listing.
struct LineRuns {
  std::vector<std::uint32_t> counts;
  std::vector<double> lateness;  // of its first run, from 0 to 1
  // From 0 to 1: how few passing trials ran it, or the branch of it that this one took.
  std::vector<double> rarity = {};
};

class Spectrum {
 public:
  // Both must outlive it.
  Spectrum(const Listing& listing, const Evidence& evidence,
           const std::vector<FailedCheck>& failures);

  const LineSpectrum& operator[](std::size_t line) const { return lines_[line]; }
  std::size_t passing_trials() const { return passing_trials_; }

  // The check's last failing trial, which is its shrunk reproduction if it has one.
  LineRuns failing_run(const std::string& check) const;

 private:
  struct Block {
    std::vector<std::size_t> lines;  // innermost first
    double failing = 0;
    std::size_t passing = 0;
    const TrialRecord* counted_for = nullptr;
  };

  void count(const TrialRecord& trial, double share, std::vector<std::uint32_t>& fewest_runs);
  LineRuns runs_in(const TrialRecord& trial) const;
  void fill_gaps(LineRuns& runs) const;
  double contrast(double failing, std::size_t passing) const;

  const Listing& listing_;
  const Evidence& evidence_;
  std::unordered_map<std::uint64_t, Block> blocks_;
  // Whether some block begins on the line, and in the function that starts there.
  std::vector<bool> has_block_;
  std::vector<bool> function_has_block_;
  std::vector<LineSpectrum> lines_;
  std::size_t passing_trials_ = 0;
};

}  // namespace grader
