#pragma once

// Gives a failure of a table or a filter its story, its lines and its replay.

#include "checking/steps.hpp"

namespace grader {

// Runs `reproduction` in a fresh process, with every access to the storage logged. If it fails as
// `failure` did, that is explained. If `failure` is a wrong answer, the process is usable
// afterwards.
void add_story(Failure& failure, const std::function<void()>& reproduction);

// expect_steps_pass(), with a story for the steps that are printed.
template <typename Step, typename Run, typename Code>
void expect_steps_pass_or_tell(const std::vector<Step>& steps, Run run, Code code) {
  std::optional<std::vector<Step>> fewest;
  try {
    expect_steps_pass(steps, run, [&](const std::vector<Step>& printed) {
      fewest = printed;
      return code(printed);
    });
  } catch (Failure& failure) {
    if (fewest) add_story(failure, [&] { run(*fewest); });
    throw;
  }
}

}  // namespace grader
