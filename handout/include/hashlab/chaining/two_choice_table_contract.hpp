/// @file
/// The checker for exercise `two_choice_table`.
#pragma once

#include <hashlab/chaining/two_choice_table.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// Makes the checker for rules W1 to W4.
std::unique_ptr<TableContract> two_choice_table_contract(TableOptions options,
                                                         const HashScript& script);

/// Makes your two-choice table, and checks every call on it. Its hash functions follow `script`.
inline CheckedTable checked_two_choice_table(TableOptions options, const HashScript& script = {}) {
  return {two_choice_table_contract(options, script),
          [&] { return make_two_choice_table(options, HashSource(script)); }};
}

}  // namespace hashlab::checks
