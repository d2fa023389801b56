#include "table_checks/story.hpp"

#include <algorithm>
#include <hashlab/testing/story.hpp>

#include "bulk/library.hpp"
#include "checking/places.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

hashlab::checks::Code code_at(const std::vector<std::uint64_t>& addresses, std::uint64_t base) {
  hashlab::checks::Code code;
  for (const SolutionText& file : solution_texts()) code.files.push_back({file.file, file.text});
  std::vector<std::uint64_t> offsets;
  offsets.reserve(addresses.size());
  // A return address may belong to the line after the call.
  for (const std::uint64_t address : addresses) offsets.push_back(address - base - 1);
  for (const Frames& frames : frames_at(offsets)) {
    auto& lines = code.lines.emplace_back();
    for (const Place& place : frames) {
      const auto file = std::ranges::find(solution_texts(), place.file, &SolutionText::file);
      if (file == solution_texts().end()) continue;
      lines.push_back(
          {static_cast<std::size_t>(file - solution_texts().begin()), place.line, place.function});
    }
  }
  return code;
}

}  // namespace

void add_story(Failure& failure, const std::function<void()>& reproduction) {
  if (!wants_explanation() || !is_worth_repeating(failure)) return;
  restart_solution();
  std::uint64_t base = 0;
  if (failure_of([&] { base = library_base(); })) return;

  const bool by_checker = failure.status == Status::failed;
  hashlab::checks::Explanation told;
  std::optional<Failure> again;
  {
    const hashlab::checks::Chronicle chronicle;
    again = failure_of(reproduction);
    const auto find = [&](const auto& addresses) { return code_at(addresses, base); };
    if (again && again->status == failure.status &&
        (!by_checker || again->message == failure.message)) {
      // The verdict stands, whatever becomes of its story.
      failure_of([&] { told = chronicle.explain(failure.message, by_checker, find); });
    }
  }
  if (by_checker && again && again->status != Status::failed) restart_solution();

  failure.replay = std::move(told.replay);
  // The stack of a crash or a hang says more than the writes before it.
  if (!by_checker || told.story.empty()) return;
  failure.message += "\n" + told.story;
  if (!told.hint.empty()) failure.hint = told.hint;
  failure.names_cause = told.names_cause;
  for (const hashlab::checks::NamedLine& line : told.lines) {
    failure.places.push_back(
        {line.file, line.line, line.function, line.role, printable(trim(line.source), 120)});
  }
}

}  // namespace grader
