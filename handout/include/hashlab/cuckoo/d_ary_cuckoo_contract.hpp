/// @file
/// The checker for exercise `d_ary_cuckoo`.
#pragma once

#include <hashlab/cuckoo/d_ary_cuckoo.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// Makes the checker for rules DA1 to DA6.
std::unique_ptr<TableContract> d_ary_cuckoo_contract(std::size_t d, TableOptions options,
                                                     const HashScript& script);

/// Makes your table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_d_ary_cuckoo(std::size_t d, TableOptions options,
                                         const HashScript& script = {}) {
  return {d_ary_cuckoo_contract(d, options, script),
          [&] { return make_d_ary_cuckoo(d, options, HashSource(script)); }};
}

}  // namespace hashlab::checks
