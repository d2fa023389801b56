#include "explain/signs.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <set>

#include "checking/fills.hpp"
#include "checking/steps.hpp"

namespace grader {
namespace {

double sign_if(bool holds) { return holds ? 1 : 0; }

// A line that computes more has more ways to be wrong.
void add_shape(Signs& signs, const Listing::Line& line) {
  using Kind = CodePiece::Kind;
  const auto amount = [&](std::initializer_list<std::string_view> wanted) {
    return std::log2(1 + std::ranges::count_if(line.words, [&](const std::string& word) {
                       return std::ranges::find(wanted, word) != wanted.end();
                     }));
  };
  signs[Sign::arithmetic] = amount({"+", "-", "*", "/", "%", "<<", ">>", "^", "|",
                                    "+=", "-=", "*=", "/=", "%=", "^=", "|=", "&=", "++", "--"});
  signs[Sign::comparison] = amount({"==", "!=", "<=", ">=", "&&", "||", "!", "?"});
  signs[Sign::assignment] = amount({"="});
  signs[Sign::branch] = sign_if(line.has("if"));
  signs[Sign::loop] = sign_if(line.kind == Kind::loop);
  signs[Sign::heading] = sign_if(line.kind == Kind::signature && !line.has(";"));
  signs[Sign::initialisers] = sign_if(line.kind == Kind::initialisers);
  signs[Sign::data] = sign_if(line.declares_data());
}

void add_risks(Signs& signs, const Listing::Line& line, const Failure& failure, double largest) {
  const bool depends_on_fill = failure.hint.starts_with(fill_hint_opening);
  const bool is_unrepeatable = failure.hint == unrepeatable_hint;
  signs[Sign::never_set] = sign_if(!line.never_set.empty());
  signs[Sign::unset_memory] = sign_if(line.leaves_unset && (depends_on_fill || is_unrepeatable));
  signs[Sign::shared_state] = sign_if(line.is_shared);
  signs[Sign::shared_and_unrepeatable] = sign_if(line.is_shared && is_unrepeatable);
  // A product of two numbers needs twice their bits.
  const int room = line.has("*") ? line.narrowest_bits / 2 : line.narrowest_bits;
  signs[Sign::too_narrow] = sign_if(line.narrowest_bits < 64 && largest >= std::exp2(room - 1));
  signs[Sign::tiny_type] = sign_if(line.narrowest_bits <= 16);
}

// In code that says `int` on every line, no one of them stands out.
void dilute(std::vector<Signs>& all, Sign sign) {
  const auto lines = std::ranges::count_if(
      all, [&](const Signs& signs) { return signs.is_possible && signs[sign] > 0; });
  for (Signs& signs : all)
    signs[sign] /= std::sqrt(std::max<double>(1, static_cast<double>(lines)));
}

// The first letters of each word or part of a name, so that "erased" meets `mark_erased`.
std::set<std::string> stems_of(const std::string& text) {
  constexpr std::size_t stem_length = 4;
  std::set<std::string> stems;
  std::string word;
  for (const char letter : text + " ") {
    const auto byte = static_cast<unsigned char>(letter);
    if (std::islower(byte) == 0) {
      if (word.size() >= stem_length) stems.insert(word.substr(0, stem_length));
      word.clear();
    }
    if (std::isalpha(byte) != 0) word += static_cast<char>(std::tolower(byte));
  }
  return stems;
}

// A word that the failure shares with few lines points at their functions.
void add_echoes(std::vector<Signs>& all, const FailedCheck& failed, const Listing& listing) {
  const Failure& failure = failed.failure;
  const std::string first_line = failure.message.substr(0, failure.message.find('\n'));
  const std::set<std::string> said = stems_of(failed.check + " " + first_line + " " + failure.hint);
  std::map<std::string, std::vector<std::size_t>> lines_with;
  for (std::size_t at = 0; at < listing.size(); ++at) {
    for (const std::string& stem : stems_of(listing[at].place.source))
      lines_with[stem].push_back(at);
  }
  std::vector<double> in_function(listing.size());
  for (const auto& [stem, lines] : lines_with) {
    if (!said.contains(stem)) continue;
    const double weight = 1 / std::sqrt(lines.size());
    for (const std::size_t at : lines) {
      in_function[listing[at].function] = std::max(in_function[listing[at].function], weight);
    }
  }
  for (std::size_t at = 0; at < listing.size(); ++at) {
    all[at][Sign::function_echoes_failure] = in_function[listing[at].function];
  }
}

void add_failure_lines(std::vector<Signs>& signs, const Failure& failure, const Listing& listing,
                       const Evidence& evidence) {
  const auto mark = [&](std::size_t line, Sign sign) {
    signs[line][sign] = 1;
    signs[line].is_possible = true;
  };
  const std::vector<std::size_t> stack = lines_in(failure.trace, listing, evidence);
  for (const std::size_t line : stack)
    mark(line, line == stack.front() ? Sign::running : Sign::calling);
  for (const Place& place : failure.places) {
    const std::optional<std::size_t> line = listing.find(place);
    if (!line || !failure.trace.empty()) continue;
    mark(*line, &place == failure.places.data() ? Sign::told_first : Sign::told);
    for (std::size_t at = 0; at < listing.size(); ++at) {
      if (listing[at].function == listing[*line].function) signs[at][Sign::in_told_function] = 1;
    }
  }
  for (const Place& place : evidence.warnings) {
    if (const auto line = listing.find(place)) signs[*line][Sign::warned_of] = 1;
  }
}

}  // namespace

double largest_number_in(const std::string& text) {
  double largest = 0;
  double number = 0;
  for (const char letter : text) {
    number = letter >= '0' && letter <= '9' ? 10 * number + (letter - '0') : 0;
    largest = std::max(largest, number);
  }
  return largest;
}

std::vector<std::size_t> lines_in(const std::vector<std::uint64_t>& trace, const Listing& listing,
                                  const Evidence& evidence) {
  std::vector<std::size_t> lines;
  for (const std::uint64_t offset : trace) {
    const auto frames = evidence.frames.find(offset);
    if (frames == evidence.frames.end()) continue;
    for (const Place& place : frames->second) {
      const std::optional<std::size_t> line = listing.find(place);
      if (line && std::ranges::count(lines, *line) == 0) lines.push_back(*line);
    }
  }
  return lines;
}

std::vector<Signs> signs_of(const FailedCheck& failed, const Listing& listing,
                            const Spectrum& spectrum, const Evidence& evidence) {
  const Failure& failure = failed.failure;
  const LineRuns runs = spectrum.failing_run(failed.check);
  double largest = largest_number_in(failure.message + " " + failure.reproduce);
  std::vector<double> best_in_function(listing.size());
  std::vector<double> lines_run(listing.size());
  for (std::size_t at = 0; at < listing.size(); ++at) {
    if (runs.counts[at] == 0) continue;
    largest = std::max<double>(largest, runs.counts[at]);
    ++lines_run[listing[at].function];
    double& best = best_in_function[listing[at].function];
    best = std::max(best, spectrum[at].branch_contrast);
  }

  std::vector<Signs> all(listing.size());
  for (std::size_t at = 0; at < listing.size(); ++at) {
    Signs& signs = all[at];
    signs.is_possible = runs.counts[at] > 0;
    signs[Sign::run_by_failures] = std::pow(spectrum[at].failing, 4);
    signs[Sign::contrast] = spectrum[at].contrast;
    signs[Sign::count_contrast] = spectrum[at].count_contrast;
    signs[Sign::branch_contrast] = spectrum[at].branch_contrast;
    signs[Sign::function_contrast] = best_in_function[listing[at].function];
    signs[Sign::rare] = runs.rarity[at];
    signs[Sign::first_run_late] = runs.lateness[at];
    signs[Sign::function_length] = std::log2(1 + lines_run[listing[at].function]) / 2;
    add_shape(signs, listing[at]);
    add_risks(signs, listing[at], failure, largest);
  }
  add_failure_lines(all, failure, listing, evidence);
  add_echoes(all, failed, listing);
  for (const Sign sign : {Sign::too_narrow, Sign::tiny_type, Sign::shared_state}) dilute(all, sign);
  return all;
}

}  // namespace grader
