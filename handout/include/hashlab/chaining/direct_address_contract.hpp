/// @file
/// The checker for exercise `direct_address`.
#pragma once

#include <hashlab/chaining/direct_address.hpp>
#include <hashlab/testing/checked_table.hpp>

namespace hashlab::checks {

/// Makes the checker for rules D1 to D3.
std::unique_ptr<TableContract> direct_address_contract(std::size_t universe);

/// Makes your direct-address table, and checks every call on it.
inline CheckedTable checked_direct_address_table(std::size_t universe) {
  return {direct_address_contract(universe), [=] { return make_direct_address_table(universe); }};
}

}  // namespace hashlab::checks
