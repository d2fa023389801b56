#pragma once

#include "table_checks/long_run.hpp"

namespace grader {

// For either chained table: a list of thousands, which the table has to move when it grows.
inline void play_long_lists(const TableKind& kind) {
  constexpr std::uint64_t n = 4200;
  const Loop keys{.first = 1, .stride = 3};
  LongRun table(kind, {.capacity = 65'537, .max_load = 0.033},
                {.then = HashRule::constant(65'536)});
  table.run(inserting(keys, 0, n), 2 * n);
  // Whichever end a list grows at, these reach the other.
  for (const std::uint64_t end : {std::uint64_t{0}, n - 3}) {
    table.run(inserting(keys, end, end + 2), 2 * n);
    table.run(erasing(keys, end + 1, end + 2), 2 * n);
    table.run(finding(keys, end, end + 4), 2 * n);
  }
  // Growing may have reversed the list, and so put any key at the far end.
  const Loop some{.first = 1, .stride = 300};
  table.run(inserting(some, 0, n / 100), 2 * n);
  table.run(finding(some, 0, n / 100), 2 * n);
  table.run(erasing(some, 0, n / 100), 2 * n);
}

}  // namespace grader
