#pragma once

#include <hashlab/testing/inspect.hpp>

#include "tests/worked_examples/chapter.hpp"

namespace grader {

// What the reference solution did during `call`.
template <typename Call>
hashlab::checks::Activity activity_of(const Call& call) {
  hashlab::checks::start_recording(10'000'000);
  call();
  return hashlab::checks::stop_recording();
}

// The cells that it touched, in order.
template <typename Call>
Numbers cells_probed(const Call& call) {
  Numbers cells;
  for (const auto& probe : activity_of(call).probes) cells.push_back(probe.cell);
  return cells;
}

}  // namespace grader
