/// @file
/// The checker for exercise `deamortised_cuckoo`.
#pragma once

#include <hashlab/cuckoo/deamortised_cuckoo.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// Makes the checker for rules DC1 to DC6.
std::unique_ptr<TableContract> deamortised_cuckoo_contract(std::size_t queue_size,
                                                           TableOptions options,
                                                           const HashScript& script);

/// Makes your table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_deamortised_cuckoo(std::size_t queue_size, TableOptions options,
                                               const HashScript& script = {}) {
  return {deamortised_cuckoo_contract(queue_size, options, script),
          [&] { return make_deamortised_cuckoo(queue_size, options, HashSource(script)); }};
}

}  // namespace hashlab::checks
