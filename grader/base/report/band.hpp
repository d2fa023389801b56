#pragma once

#include <optional>

#include "report/report.hpp"

namespace grader {

// Where a statistic's figures lie on its axis, in per cent of the width.
struct BandLayout {
  double low = 0;
  double high = 0;
  std::optional<double> observed = {};  // nothing for a value that is not a number
  std::optional<double> expected = {};
  std::optional<double> law = {};
};

// The axis is linear, and just long enough for all the figures. An open band runs to its edge.
BandLayout lay_out_band(const Statistic& statistic);

}  // namespace grader
