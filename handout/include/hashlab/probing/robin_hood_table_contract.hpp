/// @file
/// The checker for exercise `robin_hood_table`.
#pragma once

#include <hashlab/probing/robin_hood_table.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// The cells that `find(key)` may visit under R4 and R5, in order.
std::vector<std::uint64_t> robin_hood_path(const TableContract& contract, const ArrayView& cells,
                                           Key key);

/// Makes the checker for rules R1 to R6.
std::unique_ptr<TableContract> robin_hood_table_contract(TableOptions options,
                                                         const HashScript& script);

/// Makes your Robin Hood table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_robin_hood_table(TableOptions options, const HashScript& script = {}) {
  return {robin_hood_table_contract(options, script),
          [&] { return make_robin_hood_table(options, HashSource(script)); }};
}

}  // namespace hashlab::checks
