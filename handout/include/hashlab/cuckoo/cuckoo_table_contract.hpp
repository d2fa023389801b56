/// @file
/// The checker for exercise `cuckoo_table`.
#pragma once

#include <hashlab/cuckoo/cuckoo_table.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// Makes the checker for rules K1 to K6.
std::unique_ptr<TableContract> cuckoo_table_contract(TableOptions options,
                                                     const HashScript& script);

/// Makes your cuckoo table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_cuckoo_table(TableOptions options, const HashScript& script = {}) {
  return {cuckoo_table_contract(options, script),
          [&] { return make_cuckoo_table(options, HashSource(script)); }};
}

}  // namespace hashlab::checks
