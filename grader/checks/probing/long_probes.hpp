#pragma once

// Searches of over 65,536 probes. Under h(k) = k mod m, each of the keys that fill the table goes
// straight to its home, so only the few that collide with them take long.

#include "table_checks/long_run.hpp"

namespace grader {

// `filling` takes the cells that the sequence of key m tries.
inline void play_long_probes(const TableKind& kind, std::size_t m, const Loop& filling) {
  const std::uint64_t long_search = 8 * m;
  LongRun table(kind, {.capacity = m, .max_load = kind.max_load, .grow = false},
                {.then = HashRule::modulo()});
  table.run(filling);
  // Under k mod (m - 1), the second of them gets the step 65,536.
  const Loop colliding{.first = m, .stride = m * 65'534};
  table.run(inserting(colliding, 0, 2), long_search);
  table.run(inserting(colliding, 1, 2), long_search);
  table.run(erasing(filling, 1, 2), long_search);
  table.run(finding(colliding, 0, 3), long_search);
  table.run(erasing(colliding, 1, 2), long_search);
}

// For a sequence that reaches every cell.
inline void play_nearly_full_table(const TableKind& kind) {
  constexpr std::size_t m = 66'029;
  play_long_probes(kind, m, inserting({}, 0, m - 4));
}

}  // namespace grader
