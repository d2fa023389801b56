#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "audit/sections.hpp"
#include "statistics/binomial.hpp"
#include "statistics/promises.hpp"

namespace grader {
namespace {

constexpr double most_for_a_submission = 1e-9;
// The chance that a sound derivation is reported as unsound.
constexpr double false_alarm = 1e-6;

// The worst of a statistic over the correct samples, whose choices may change its band. It is known
// by its place in its check, as its name may quote the keys or the outcome of one run.
struct Promise {
  std::string name = {};
  double false_failure = 0;
  std::optional<double> power = {};
  bool is_rate = false;

  void include(const Statistic& statistic) {
    if (name.empty()) name = statistic.name;
    false_failure = std::max(false_failure, statistic.false_failure);
    if (statistic.power) power = std::min(power.value_or(1), *statistic.power);
    is_rate = statistic.is_rate;
  }
};

// Independent events, each with a bound on its chance. Their count is no more spread out than a
// binomial one with the mean bound (Hoeffding, 1956).
struct Tally {
  std::uint64_t runs = 0;
  std::uint64_t failures = 0;
  double derived = 0;

  void add(bool failed, double chance) {
    ++runs;
    failures += failed ? 1 : 0;
    derived += std::min(chance, 1.0);
  }

  std::uint64_t allowed(double level) const {
    if (derived == 0) return 0;
    return binomial_band(runs, RateLaw::at_most(derived / static_cast<double>(runs)), level).high;
  }
};

bool is_outside(const Statistic& statistic) {
  return statistic.observed < statistic.low || statistic.observed > statistic.high;
}

void judge_tally(const std::string& what, const Tally& tally, double level, Section& section) {
  if (tally.failures <= tally.allowed(level)) return;
  section.findings.push_back(
      fmt::format("{} failed in {} of {} runs, where the derivation allows at most {}", what,
                  tally.failures, tally.runs, tally.allowed(level)));
}

}  // namespace

Section derived_chances(const std::vector<Trial>& trials) {
  std::map<std::string, std::map<std::size_t, Promise>> checks;
  for (const Trial& trial : trials) {
    if (trial.sample->mutant) continue;
    for (const CheckResult& check : trial.checks) {
      std::size_t place = 0;
      for (const Statistic& each : check.statistics) checks[check.id][place++].include(each);
    }
  }
  Section section{
      fmt::format("Statistics: the chance of a false failure, and the power against {}"
                  " times the law",
                  sharp_factor)};
  double total = 0;
  std::size_t count = 0;
  for (const auto& [id, statistics] : checks) {
    section.text += "  " + id + "\n";
    for (const auto& [place, promise] : statistics) {
      const std::string& name = promise.name;
      const std::string power = promise.power ? fmt::format("{:.4f}", *promise.power) : "-";
      section.text += fmt::format("    {:>8.2g}  {:>6}  {}\n", promise.false_failure, power, name);
      total += promise.false_failure;
      ++count;
      if (promise.is_rate && promise.power.value_or(1) < sharp_power) {
        section.findings.push_back(
            fmt::format("{}: '{}' has a power of {}, under {}", id, name, power, sharp_power));
      }
    }
  }
  if (count == 0) return section;
  const std::string summary =
      fmt::format("a correct submission loses a mark with a chance of at most {:.2g}", total);
  section.text += fmt::format("  Over {} statistics, {}.\n", count, summary);
  if (total > most_for_a_submission) section.findings.push_back(summary + ", which is above 1e-9");
  return section;
}

Section measured_chances(const std::vector<Trial>& repeats, bool loose) {
  Section section{"Repeats with other seeds: runs, failures, and the derived bound on their mean"};
  // The statistics of one check share their draws, so only whole checks are added up.
  Tally all;
  std::map<std::string, Tally> checks;
  std::map<std::string, Tally> statistics;
  for (const Trial& trial : repeats) {
    for (const CheckResult& check : trial.checks) {
      double chance = 0;
      std::size_t place = 0;
      for (const Statistic& each : check.statistics) {
        statistics[fmt::format("statistic {} of {}", ++place, check.id)].add(is_outside(each),
                                                                             each.false_failure);
        chance += each.false_failure;
      }
      const bool failed = check.status != Status::passed;
      checks[check.id].add(failed, chance);
      all.add(failed, chance);
      if (!failed || (loose && std::ranges::any_of(check.statistics, is_outside))) continue;
      section.findings.push_back(fmt::format("{} is correct, but fails {} with --seed {}",
                                             trial.sample->id(), check.id, trial.seed));
    }
  }
  if (checks.empty()) return section;

  for (const auto& [id, tally] : checks) {
    section.text += fmt::format("  {:<68} {:>6} {:>5} {:>9.3g}\n", id, tally.runs, tally.failures,
                                tally.derived);
  }
  const double level = false_alarm / static_cast<double>(statistics.size() + 1);
  for (const auto& [name, tally] : statistics) judge_tally(name, tally, level, section);
  judge_tally("a statistical check", all, level, section);
  section.text += fmt::format(
      "  {} of {} runs of a check failed. The derivation bounds the mean by {:.3g}, and allows "
      "{}.\n",
      all.failures, all.runs, all.derived, all.allowed(level));
  return section;
}

}  // namespace grader
