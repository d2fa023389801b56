/// @file
/// The checker for exercise `stash_cuckoo`.
#pragma once

#include <hashlab/cuckoo/stash_cuckoo.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// Makes the checker for rules SC1 to SC6.
std::unique_ptr<TableContract> stash_cuckoo_contract(std::size_t stash_size, TableOptions options,
                                                     const HashScript& script);

/// Makes your table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_stash_cuckoo(std::size_t stash_size, TableOptions options,
                                         const HashScript& script = {}) {
  return {stash_cuckoo_contract(stash_size, options, script),
          [&] { return make_stash_cuckoo(stash_size, options, HashSource(script)); }};
}

}  // namespace hashlab::checks
