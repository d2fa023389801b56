#pragma once

// Lists of calls on one or more guarded stores, each with a slow store and a filter of its own.

#include <hashlab/entry.hpp>
#include <vector>

namespace grader {

// The first two set things up before the guard is made: a key is in the slow store, or is a false
// positive of the filter. The others are calls.
enum class GuardAct { stored, mistaken, put, get, remove, keys, alter };

struct GuardStep {
  GuardAct act = GuardAct::get;
  hashlab::Key key = 0;
  hashlab::Value value = 0;
  std::size_t guard = 0;
};

using GuardSteps = std::vector<GuardStep>;

// Judges every rule.
void expect_guard_contract(const GuardSteps& steps);

// Judges only the answers, and what the slow store ends up with.
void expect_guard_answers(const GuardSteps& steps);

// The identity check, which tells a guard from a store that makes no use of its filter.
void expect_filter_decides();

}  // namespace grader
