#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "audit/sections.hpp"
#include "report/terminal.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// A mutant that does not build, or that breaks the grader, loses marks and proves nothing.
bool is_catch(const CheckResult* check) { return ran_and_failed(check->status); }

std::string short_name(const CheckResult& check) {
  return check.id.substr(check.id.rfind('.') + 1);
}

std::string heading(const Trial& trial, bool as_it_should_be) {
  return fmt::format("  {} {:<56} {:>9}\n", as_it_should_be ? "✓" : "✗", trial.sample->id(),
                     score_text(trial.score(), trial.max_score()));
}

std::string wrapped(const std::string& opening, const std::vector<std::string>& names) {
  constexpr std::size_t width = 100;
  std::string text;
  std::string line = opening;
  for (const std::string& name : names) {
    if (line.size() + name.size() + 2 > width) {
      text += std::exchange(line, std::string(opening.size(), ' ')) + "\n";
    }
    line += " " + name + (&name == &names.back() ? "" : ",");
  }
  return text + line + "\n";
}

std::string details(const CheckResult& check) {
  std::string text = fmt::format("      {} ({})\n", short_name(check), status_words(check.status));
  for (const std::string& line : split_lines(check_text(check))) text += "        " + line + "\n";
  return text;
}

}  // namespace

Section caught_mutants(const std::vector<Trial>& trials) {
  Section section{"Mutants"};
  std::size_t count = 0;
  for (const Trial& trial : trials) {
    if (!trial.sample->mutant) continue;
    ++count;
    const std::vector<const CheckResult*> losses = trial.losses();
    const auto not_judged = std::ranges::find_if_not(losses, is_catch);
    const bool survives = trial.score() >= trial.max_score();
    section.text += heading(trial, !survives && not_judged == losses.end());
    section.text += "      " + trial.sample->mutant->description + "\n";
    if (not_judged != losses.end()) {
      section.text += details(**not_judged);
      section.findings.push_back(fmt::format("{} was not judged by {}: {}", trial.sample->id(),
                                             (*not_judged)->id,
                                             status_words((*not_judged)->status)));
    } else if (survives) {
      section.findings.push_back(trial.sample->id() + " survives with full marks");
    } else {
      std::vector<std::string> names(losses.size());
      std::ranges::transform(losses, names.begin(), [](auto* check) { return short_name(*check); });
      section.text += wrapped("      caught by", names);
    }
  }
  if (count > 0) {
    section.text += fmt::format("  {} of {} are caught.\n", count - section.findings.size(), count);
  }
  return section;
}

Section correct_samples(const std::vector<Trial>& trials) {
  Section section{"Correct solutions"};
  std::size_t count = 0;
  for (const Trial& trial : trials) {
    if (trial.sample->mutant) continue;
    ++count;
    const std::vector<const CheckResult*> losses = trial.losses();
    section.text += heading(trial, losses.empty());
    for (const CheckResult* check : losses) {
      section.text += details(*check);
      // Every other check would repeat the compiler's words.
      if (check->status == Status::build_error) break;
    }
    if (losses.empty()) continue;
    section.findings.push_back(
        fmt::format("{} is correct, but fails {}{}", trial.sample->id(), losses.front()->id,
                    losses.size() > 1 ? fmt::format(" and {} more", losses.size() - 1) : ""));
  }
  if (count > 0) {
    section.text +=
        fmt::format("  {} of {} have full marks.\n", count - section.findings.size(), count);
  }
  return section;
}

Section idle_checks(const std::vector<Trial>& trials) {
  std::map<std::string, bool> has_caught;
  for (const Trial& trial : trials) {
    if (!trial.sample->mutant) continue;
    for (const CheckResult& check : trial.checks) has_caught[check.id] |= is_catch(&check);
  }
  Section section{"Checks that caught nothing"};
  std::size_t idle = 0;
  for (const auto& [id, caught] : has_caught) {
    if (!caught) section.text += "  " + id + "\n";
    idle += caught ? 0 : 1;
  }
  if (!has_caught.empty()) section.text += fmt::format("  {} of {}.\n", idle, has_caught.size());
  return section;
}

}  // namespace grader
