/// @file
/// The checker for exercise `one_table_cuckoo`.
#pragma once

#include <hashlab/cuckoo/one_table_cuckoo.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// The outcomes that O4 allows when one new key is inserted.
struct InsertionOutlook {
  bool may_rehash = false;       ///< At least one insertion that O4 allows ends in a rehash.
  bool must_rehash = false;      ///< Every insertion that O4 allows ends in a rehash.
  std::size_t fewest_moves = 0;  ///< The fewest moves of an allowed insertion with no rehash.
  std::size_t most_moves = 0;    ///< The most moves of an allowed insertion with no rehash.
};

/// Finds those outcomes by following the evictions from each nest of `key`. The key must not be in
/// `cells` yet.
InsertionOutlook outlook_for(const TableContract& contract, const ArrayView& cells, Key key);

/// Makes the checker for rules O1 to O6.
std::unique_ptr<TableContract> one_table_cuckoo_contract(TableOptions options,
                                                         const HashScript& script);

/// Makes your table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_one_table_cuckoo(TableOptions options, const HashScript& script = {}) {
  return {one_table_cuckoo_contract(options, script),
          [&] { return make_one_table_cuckoo(options, HashSource(script)); }};
}

}  // namespace hashlab::checks
