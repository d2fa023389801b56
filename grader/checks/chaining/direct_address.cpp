#include <algorithm>
#include <hashlab/chaining/direct_address_contract.hpp>

#include "table_checks/calls.hpp"
#include "table_checks/generated_suite.hpp"
#include "table_checks/identity.hpp"
#include "table_checks/suite.hpp"

namespace grader {
namespace {

// Each key has a cell of its own, in the order of the keys and however many others there are.
bool keys_are_addresses(const TableKind& kind) {
  const std::vector<Key> keys{7, 2, 11, 3};
  const auto layout = layouts_while_filling(kind, {.capacity = 13}, {}, keys).back();
  const auto offset = [&](Key key) {
    return cell_of(layout, key).value_or(hashlab::checks::Probe()).cell - key;
  };
  return std::ranges::all_of(keys, [&](Key key) { return offset(key) == offset(keys[0]); });
}

const TableKind direct{.exercise = "direct_address",
                       .make =
                           [](TableOptions options, const HashScript&) {
                             return hashlab::checks::checked_direct_address_table(options.capacity);
                           },
                       .header = "chaining/direct_address_contract.hpp",
                       .make_text = "checked_direct_address_table({capacity})",
                       .identity_check =
                           [](const TableKind& kind) {
                             play_identity_check(kind, {.capacity = 5}, {}, {3, 0});
                           },
                       .resembles = keys_are_addresses,
                       .is_hashed = false};

void play_direct(std::size_t universe, const Calls& calls) {
  const Judging scope(Rules::answers);
  play(direct, {{.capacity = universe}, {}, calls});
  expect_identity(direct);
}

HIDDEN_TEST(direct_address, insert_and_find, 20, "finds what was inserted, and nothing else") {
  const std::vector<Key> keys = small_keys(30);
  play_direct(150, inserts(slice(keys, 0, 20)) + finds(keys) + inserts(keys) + finds(keys));
}

HIDDEN_TEST(direct_address, special_values, 8, "0 and the largest number are values") {
  for (const Value value : {Value{0}, Value{UINT64_MAX}}) {
    const Calls both{{Call::Kind::insert, 0, value}, {Call::Kind::insert, 2, value}};
    play_direct(3, finds({0}) + both + finds({0, 1, 2}) + both);
  }
}

HIDDEN_TEST(direct_address, universe, 14, "refuses just the keys outside the universe") {
  for (const Key universe : {0, 1, 8}) {
    const std::vector<Key> keys{0, universe - 1, universe, universe + 1, Key{1} << 32, UINT64_MAX};
    play_direct(universe, inserts(keys) + finds(keys));
  }
}

HIDDEN_TEST(direct_address, erase, 14, "an erased key stays erased, and the others stay") {
  for (const Key universe : {0, 1, 5}) {
    play_direct(universe, churn({0, 1, 4, 5, Key{1} << 32, UINT64_MAX}, 150));
  }
}

HIDDEN_TEST(direct_address, memory, 3, "frees all its memory") {
  const Calls calls = inserts({1, 2, 3}) + inserts({2});
  expect_no_leak([&] { play_direct(5, calls); });
}

[[maybe_unused]] const bool direct_added = add_generated_table_checks({direct});

}  // namespace
}  // namespace grader
