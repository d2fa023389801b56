/// @file
/// The checker for exercise `chained_table`.
#pragma once

#include <hashlab/chaining/chained_table.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// Makes the checker for rules C1 to C3.
std::unique_ptr<TableContract> chained_table_contract(TableOptions options,
                                                      const HashScript& script);

/// Makes your chained table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_chained_table(TableOptions options, const HashScript& script = {}) {
  return {chained_table_contract(options, script),
          [&] { return make_chained_table(options, HashSource(script)); }};
}

}  // namespace hashlab::checks
