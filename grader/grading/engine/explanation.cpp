#include "engine/explanation.hpp"

#include <algorithm>
#include <set>

#include "compile/warnings.hpp"
#include "engine/locator.hpp"

namespace grader {
namespace {

constexpr std::size_t most_warnings = 5;

std::vector<Place> warnings_of(const Build& build, const Solution& solution) {
  std::vector<Place> places;
  for (const CompilerWarning& warning : read_warnings(build.warnings, solution)) {
    places.push_back(place_in(solution, warning.file, warning.line));
    places.back().role = warning.text;
  }
  return places;
}

void find_frames(Evidence& evidence, const std::vector<FailedCheck>& failures,
                 const ExerciseJob& job, const std::string& library) {
  std::vector<std::uint64_t> offsets;
  const auto want = [&](std::uint64_t offset) {
    if (offset < library.size() && evidence.frames.try_emplace(offset).second)
      offsets.push_back(offset);
  };
  for (const FailedCheck& failed : failures) {
    const Failure& failure = failed.failure;
    for (const auto* trace : {&failure.trace, &failure.allocation, &failure.release}) {
      std::ranges::for_each(*trace, want);
    }
  }
  for (const TrialRecord& trial : evidence.trials) {
    for (const BlockCount& block : trial.blocks) want(block.offset);
  }
  const auto found = locate_each(library, job.solution, offsets, job.build, false);
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const SourceLine& line : found[i]) {
      evidence.frames[offsets[i]].push_back({line.file, static_cast<int>(line.line)});
    }
  }
}

}  // namespace

std::vector<SolutionText> texts_of(const Solution& solution) {
  std::vector<SolutionText> texts;
  texts.reserve(solution.files.size());
  for (const SourceFile& file : solution.files) texts.push_back({file.path, file.text});
  return texts;
}

void explain_exercise(const ExerciseJob& job, const Build& build,
                      const std::vector<FailedCheck>& failures,
                      const std::vector<TrialRecord>& trials,
                      const std::function<void(const Verdict&)>& tell) {
  Evidence evidence{texts_of(job.solution), trials};
  evidence.warnings = warnings_of(build, job.solution);
  find_frames(evidence, failures, job, build.library);

  std::vector<FailedCheck> explained = failures;
  explain_failures(explained, evidence);
  if (job.hides_checks) {
    // Or code could pass on what a hidden check asked, through the lines that a public one names.
    std::set<std::string> hidden;
    for (const CheckSpec& spec : checks_of(job.id.name)) {
      if (!spec.is_public) hidden.insert(spec.name);
    }
    const auto is_hidden = [&](const auto& item) { return hidden.contains(item.check); };
    std::erase_if(explained, std::not_fn(is_hidden));
    std::vector<FailedCheck> in_public = failures;
    std::erase_if(in_public, is_hidden);
    std::erase_if(evidence.trials, is_hidden);
    evidence.frames.clear();
    find_frames(evidence, in_public, job, build.library);
    explain_failures(in_public, evidence);
    for (FailedCheck& failed : explained) {
      if (!hidden.contains(failed.same_cause_as)) failed.same_cause_as.clear();
    }
    explained.insert(explained.end(), in_public.begin(), in_public.end());
  }

  evidence.warnings.resize(std::min(evidence.warnings.size(), most_warnings));
  for (const FailedCheck& failed : explained) {
    tell({.check = failed.check,
          .outcome = {failed.failure},
          .explanation = Explanation{failed.worth, failed.same_cause_as, evidence.warnings}});
  }
}

}  // namespace grader
