/// @file
/// The checker for exercise `probing_table`.
#pragma once

#include <hashlab/probing/probing_table.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// The distance from a call's first probe to its second, in a table of m cells. It is
/// `std::nullopt` if the call made fewer than two probes.
std::optional<std::uint64_t> step_taken(const Activity& activity, std::uint64_t m);

/// The distinct cells that a search visits, starting at `home`. The list ends with the first cell
/// that is empty or holds `stop_at_key`. Only double hashing uses `step`.
std::vector<std::uint64_t> probe_path(const ArrayView& cells, ProbeSequence sequence,
                                      std::uint64_t home, std::uint64_t step,
                                      std::optional<Key> stop_at_key);

/// Makes the checker for rules P1 to P7.
std::unique_ptr<TableContract> probing_table_contract(ProbeSequence sequence, TableOptions options,
                                                      const HashScript& script);

/// Makes your probing table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_probing_table(ProbeSequence sequence, TableOptions options,
                                          const HashScript& script = {}) {
  return {probing_table_contract(sequence, options, script),
          [&] { return make_probing_table(sequence, options, HashSource(script)); }};
}

}  // namespace hashlab::checks
