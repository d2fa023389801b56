#include "batch/causes.hpp"

#include <algorithm>

#include "checking/assertion.hpp"
#include "report/wording.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

std::string line_from(const std::string& text, std::size_t start) {
  constexpr std::size_t longest = 300;
  return printable(text.substr(start, text.find('\n', start) - start), longest);
}

// One mistake is told with other keys, cells and lines for each student.
std::string letters_of(std::string text) {
  std::erase_if(text, [](char byte) { return byte < 'A'; });
  return text;
}

std::string example_of(const CheckResult& check) {
  constexpr std::string_view label = "error: ";
  const std::size_t error = check.message.find(label);
  const bool quotes_compiler = check.status == Status::build_error && error != std::string::npos;
  return line_from(check.message, quotes_compiler ? error + label.size() : 0);
}

// 'i' and 'idx' are not declared for the same reason.
std::string without_quoted_names(const std::string& error) {
  std::string rest;
  const std::vector<std::string> pieces = split_at('\'', error);
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (i % 2 == 0 || pieces[i].starts_with("std")) rest += pieces[i];
  }
  return rest;
}

std::string mistake_in(const CheckResult& check) {
  const std::string example = example_of(check);
  if (check.status == Status::build_error) return letters_of(without_quoted_names(example));
  if (check.status == Status::missing || check.status == Status::not_implemented) return {};
  if (!check.hint.empty() && check.hint != assertion_hint) return letters_of(check.hint);
  if (check.status == Status::failed) return check.id;
  // After the call, as in "In insert(3, 7): ...".
  const std::size_t call_ends = example.find("): ");
  return letters_of(example.substr(call_ends == std::string::npos ? 0 : call_ends));
}

FirstCause cause_shown_by(const CheckResult& check) {
  const bool attempted = check.status != Status::missing && check.status != Status::not_implemented;
  return {.exercise = check.exercise,
          .key = check.exercise + " " + status_name(check.status) + " " + mistake_in(check),
          .heading = check.status == Status::failed ? "fails “" + check.title + "”"
                                                    : status_words(check.status),
          .example = attempted ? example_of(check) : "",
          .hint = attempted ? line_from(check.hint, 0) : "",
          .attempted = attempted};
}

}  // namespace

std::vector<FirstCause> first_causes(const Report& report) {
  std::vector<FirstCause> causes;
  for (const PartResult& part : report.parts) {
    for (const CheckResult& check : part.checks) {
      if (check.dropped || check.status == Status::passed || check.status == Status::grader_error) {
        continue;
      }
      FirstCause cause = cause_shown_by(check);
      if (check.extra_credit && !cause.attempted) continue;
      auto first = std::ranges::find(causes, check.exercise, &FirstCause::exercise);
      if (first == causes.end()) first = causes.insert(first, std::move(cause));
      first->lost += check.max_score - check.score;
    }
  }
  return causes;
}

}  // namespace grader
