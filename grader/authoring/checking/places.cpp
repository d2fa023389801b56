#include "checking/places.hpp"

#include "checking/running.hpp"

namespace grader {

std::vector<Frames> frames_at(const std::vector<std::uint64_t>& offsets) {
  const SuiteRun& run = running_check().run;
  return run.frames_at ? run.frames_at(offsets) : std::vector<Frames>(offsets.size());
}

const std::vector<SolutionText>& solution_texts() { return running_check().run.texts; }

bool wants_explanation() { return running_check().run.explains; }

}  // namespace grader
