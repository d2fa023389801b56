#include "explain/explain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "checking/assertion.hpp"
#include "explain/suspects.hpp"

namespace grader {
namespace {

bool has_own_hint(const Failure& failure) {
  return !failure.hint.empty() && failure.hint != assertion_hint;
}

// The sanitizer records where memory was allocated and released only after its first finding. That
// finding gets both places from a later failure with the same call stack.
void share_histories(std::vector<FailedCheck>& failures) {
  for (FailedCheck& failed : failures) {
    Failure& failure = failed.failure;
    for (const FailedCheck& other : failures) {
      const Failure& like = other.failure;
      if (!failure.allocation.empty() || failure.trace.empty() || like.trace != failure.trace)
        continue;
      failure.allocation = like.allocation;
      failure.release = like.release;
    }
  }
}

struct Diagnosis {
  FailedCheck failed;
  std::vector<double> chances = {};     // for each line of the listing
  std::vector<std::size_t> named = {};  // the lines of its places
  bool has_story = false;
};

class Diagnostician {
 public:
  Diagnostician(const std::vector<FailedCheck>& failures, const Evidence& evidence)
      : evidence_(evidence), listing_(evidence.texts), spectrum_(listing_, evidence, failures) {}

  Diagnosis diagnose(const FailedCheck& failed) const {
    const std::vector<Signs> signs = signs_of(failed, listing_, spectrum_, evidence_);
    Diagnosis result{failed, chances_of(signs)};
    Failure& failure = result.failed.failure;
    const auto name = [&](std::size_t line, std::string role) {
      const auto known = std::ranges::find(result.named, line);
      if (known != result.named.end() || result.named.size() >= most_places) return;
      result.named.push_back(line);
      failure.places.push_back(listing_[line].place);
      failure.places.back().role = std::move(role);
    };
    const auto suspect = [&](std::size_t line) {
      name(line, reason_to_suspect(signs[line], listing_[line], spectrum_[line],
                                   spectrum_.passing_trials()));
    };

    const std::vector<Place> told = std::exchange(failure.places, {});
    const std::optional<std::size_t> recognised = recognise(signs, failure);
    if (recognised) suspect(*recognised);
    if (failure.trace.empty()) {
      for (const Place& place : told) {
        if (const auto line = listing_.find(place)) name(*line, place.role);
      }
    }
    const auto innermost = [&](const std::vector<std::uint64_t>& trace, const char* role) {
      const std::vector<std::size_t> lines = lines_in(trace, listing_, evidence_);
      if (!lines.empty()) name(lines.front(), role);
    };
    innermost(failure.trace, failure.allocation.empty() ? "was running" : "used the memory");
    innermost(failure.release, "released the memory");
    innermost(failure.allocation, "allocated the memory");

    std::vector<std::size_t> lines = result.named;
    add_suspects(lines, recognised ? near_variable(*recognised, result.chances) : result.chances,
                 listing_);
    std::ranges::for_each(lines, suspect);
    // The listing may have missed them, as it does in a macro or a very long file.
    if (failure.places.empty()) failure.places = told;
    result.has_story = failure.trace.empty() && !told.empty();
    return result;
  }

  // `chances` are those of all the failures together, so lines that the other failures also point
  // at count most.
  int worth_of(const Diagnosis& diagnosis, const std::vector<double>& chances) const {
    const Failure& failure = diagnosis.failed.failure;
    double worth = 1;
    if (failure.names_cause) worth += 3;
    if (diagnosis.has_story) worth += 2;
    if (has_own_hint(failure)) worth += 1;
    // A loop of thousands of calls is short to read, but not to step through.
    if (!failure.reproduce.empty() && failure.reproduce.find("for (") == std::string::npos) {
      const auto lines = static_cast<double>(std::ranges::count(failure.reproduce, '\n'));
      worth += 3 - std::min(lines, 40.0) / 20;
    }
    // Nobody works an example of twenty digits on paper.
    if (largest_number_in(failure.message) >= 1e9) worth -= 0.7;
    const ChanceShare share = share_of(chances, diagnosis.named);
    worth += 6 * (share.lines + share.functions);
    return static_cast<int>(std::lround(100 * worth));
  }

  bool explains(const Diagnosis& cause, const Diagnosis& other) const {
    if (cause.named.empty() || other.named.empty()) return false;
    if (cause.named.front() == other.named.front()) return true;
    // It cannot be the cause of a failure that never ran its likeliest line.
    const std::size_t likeliest =
        std::ranges::max(cause.named, {}, [&](std::size_t line) { return cause.chances[line]; });
    if (other.chances[likeliest] == 0) return false;
    const ChanceShare share = share_of(other.chances, cause.named);
    return share.lines >= 0.15 || share.functions >= 0.35 ||
           std::ranges::count(other.named, likeliest) > 0;
  }

 private:
  // How much of the chances falls on some lines, and how much in their functions.
  struct ChanceShare {
    double lines = 0;
    double functions = 0;
  };

  ChanceShare share_of(const std::vector<double>& chances,
                       const std::vector<std::size_t>& lines) const {
    ChanceShare share;
    for (std::size_t at = 0; at < listing_.size(); ++at) {
      const auto shares_function = [&](std::size_t line) {
        return listing_[line].function == listing_[at].function;
      };
      if (std::ranges::count(lines, at) > 0) share.lines += chances[at];
      if (std::ranges::any_of(lines, shares_function)) share.functions += chances[at];
    }
    return share;
  }

  // A line that is wrong by its text alone, and that the failing trial ran.
  std::optional<std::size_t> recognise(const std::vector<Signs>& signs, Failure& failure) const {
    for (std::size_t at = 0; at < signs.size(); ++at) {
      if (!signs[at].is_possible || signs[at][Sign::never_set] == 0) continue;
      failure.hint = fmt::format(
          "Line {} declares {} with no initial value, so it does not start at 0 but at whatever "
          "was in that memory. Where does it get its first value?",
          listing_[at].number, listing_[at].never_set);
      failure.names_cause = true;
      return at;
    }
    for (std::size_t at = 0; at < signs.size(); ++at) {
      if (!signs[at].is_possible || signs[at][Sign::warned_of] == 0) continue;
      // A warning may be about code that is right, so it must stand out in the trials too.
      if (spectrum_[at].failing < 0.9) continue;
      failure.hint =
          fmt::format("The compiler warns about line {}. Does that line do what you mean? {}",
                      listing_[at].number, has_own_hint(failure) ? failure.hint : "");
      failure.hint.erase(failure.hint.find_last_not_of(' ') + 1);
      return at;
    }
    return std::nullopt;
  }

  // Once a variable is known to have no value, only the lines that use it are worth naming.
  std::vector<double> near_variable(std::size_t line, std::vector<double> chances) const {
    const std::string& name = listing_[line].never_set;
    for (std::size_t at = 0; at < chances.size() && !name.empty(); ++at) {
      if (!listing_[at].has(name)) chances[at] = 0;
    }
    return chances;
  }

  const Evidence& evidence_;
  Listing listing_;
  Spectrum spectrum_;
};

std::vector<double> mean_chances(const std::vector<Diagnosis>& all) {
  std::vector<double> mean;
  for (const Diagnosis& diagnosis : all) {
    mean.resize(diagnosis.chances.size());
    for (std::size_t at = 0; at < mean.size(); ++at)
      mean[at] += diagnosis.chances[at] / static_cast<double>(all.size());
  }
  return mean;
}

}  // namespace

void explain_failures(std::vector<FailedCheck>& failures, const Evidence& evidence) {
  share_histories(failures);
  const Diagnostician diagnostician(failures, evidence);
  std::vector<Diagnosis> all;
  all.reserve(failures.size());
  for (const FailedCheck& failed : failures) all.push_back(diagnostician.diagnose(failed));
  const std::vector<double> chances = mean_chances(all);
  for (Diagnosis& it : all) it.failed.worth = diagnostician.worth_of(it, chances);
  std::ranges::stable_sort(all, std::greater(),
                           [](const Diagnosis& it) { return it.failed.worth; });

  std::vector<const Diagnosis*> causes;
  failures.clear();
  for (const Diagnosis& diagnosis : all) {
    FailedCheck failed = diagnosis.failed;
    // No two are worth the same, so that a cause stays ahead of what is folded under it.
    failed.worth = failed.worth * 1000 - static_cast<int>(failures.size());
    const auto cause = std::ranges::find_if(
        causes, [&](const Diagnosis* it) { return diagnostician.explains(*it, diagnosis); });
    if (cause == causes.end()) {
      causes.push_back(&diagnosis);
    } else {
      const FailedCheck& lead = (*cause)->failed;
      failed.same_cause_as = lead.check;
      if (failed.failure.hint == assertion_hint && has_own_hint(lead.failure))
        failed.failure.hint = lead.failure.hint;
    }
    failures.push_back(std::move(failed));
  }
}

}  // namespace grader
