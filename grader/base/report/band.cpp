#include "report/band.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "report/wording.hpp"

namespace grader {

BandLayout lay_out_band(const Statistic& statistic) {
  constexpr double margin = 6;
  constexpr double thinnest_band = 1;

  std::vector<double> figures = {statistic.low, statistic.high, statistic.observed,
                                 statistic.expected, statistic.law.value_or(statistic.expected)};
  std::erase_if(figures, [](double figure) { return !is_bounded(figure); });
  if (figures.empty()) figures.push_back(0);
  const auto ends = std::ranges::minmax(figures);

  const auto place = [&](double figure) -> std::optional<double> {
    if (std::isnan(figure)) return std::nullopt;
    if (!is_bounded(figure)) return figure < 0 ? 0 : 100;
    if (ends.min == ends.max) return 50;
    return margin + (100 - 2 * margin) * (figure - ends.min) / (ends.max - ends.min);
  };
  BandLayout layout{.low = place(statistic.low).value_or(0),
                    .high = place(statistic.high).value_or(100),
                    .observed = place(statistic.observed),
                    .expected = place(statistic.expected),
                    .law = statistic.law ? place(*statistic.law) : std::nullopt};
  if (layout.high - layout.low < thinnest_band) {
    layout.low = (layout.low + layout.high - thinnest_band) / 2;
    layout.high = layout.low + thinnest_band;
  }
  return layout;
}

}  // namespace grader
