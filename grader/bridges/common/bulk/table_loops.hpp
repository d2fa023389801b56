#pragma once

#include <hashlab/testing/observe.hpp>
#include <vector>

namespace grader {

// One kind of call, for each i from `from` up to `to`.
struct Loop {
  hashlab::checks::Call::Kind kind = hashlab::checks::Call::Kind::find;
  std::uint64_t from = 0;
  std::uint64_t to = 0;
  hashlab::Key first = 0;
  hashlab::Key stride = 1;
  hashlab::Key bend = 0;
  hashlab::Value first_value = 0;

  // Both wrap round at 2^64.
  hashlab::Key key(std::uint64_t i) const { return first + stride * i + bend * i * i; }
  hashlab::Value value(std::uint64_t i) const { return first_value + i; }
};

struct LoopAnswers {
  // For each call that was made: the Insertion, or whether the key was found or erased.
  std::vector<std::uint8_t> codes = {};
  std::vector<hashlab::Value> found = {};
  std::uint64_t size = 0;  // after the last
  std::uint64_t steps = 0;
  std::uint64_t last_long_call = 0;  // the i of the last that took 4 steps for each key
};

// Each call is followed by size(), and has a step budget of its own. It stops early once the calls
// have taken `enough_steps` in all.
LoopAnswers run_table_loop(hashlab::Table& table, const Loop& loop, std::uint64_t enough_steps);

}  // namespace grader
