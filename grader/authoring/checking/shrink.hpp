#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace grader {

// Given items for which `fails` holds, drops runs of them, then single ones, for as long as it
// still holds (after Zeller's delta debugging). It asks `fails` at most `budget` times.
template <typename T, typename Fails>
std::vector<T> shrink(std::vector<T> items, Fails fails, std::size_t budget = 400) {
  for (std::size_t run = std::max<std::size_t>(items.size() / 2, 1); !items.empty();) {
    bool dropped = false;
    for (std::size_t end = items.size(); end > 0;) {
      if (budget-- == 0) return items;
      const std::size_t start = end - std::min(run, end);
      std::vector<T> fewer = items;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(start),
                  fewer.begin() + static_cast<std::ptrdiff_t>(end));
      if (fails(fewer)) {
        items = std::move(fewer);
        dropped = true;
      }
      end = start;
    }
    if (run == 1 && !dropped) break;
    run = std::max<std::size_t>(std::min(run, items.size()) / 2, 1);
  }
  return items;
}

}  // namespace grader
