// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/fks/fks_table_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

TEST(fks_table_pitfalls, equal_keys_are_noticed_wherever_they_are) {
  for (const StaticFactory make : {make_perfect_table, make_fks_table}) {
    check_refuses_duplicates(make, {{10, 1}, {22, 2}, {37, 3}, {10, 4}});
  }
}

TEST(fks_table_pitfalls, an_empty_table_or_bucket_can_be_searched) {
  CheckedStaticTable(make_perfect_table, Levels::one, {}).find(1);
  CheckedStaticTable(make_fks_table, Levels::two, {}).find(1);
  // Both keys are in bucket 1, and key 2 belongs to bucket 0.
  const HashScript script{.first = {HashRule::modulo()}};
  CheckedStaticTable(make_fks_table, Levels::two, {{1, 10}, {3, 30}}, script).find(2);
}

// cells   0: (empty)   1: 1 -> 10   2: 2 -> 20   3: (empty)
TEST(fks_table_pitfalls, an_absent_key_may_land_on_any_cell) {
  const HashScript script{.first = {HashRule::modulo()}};
  const CheckedStaticTable table(make_perfect_table, Levels::one, {{1, 10}, {2, 20}}, script);
  table.find(5);
  table.find(0);
}

// The first function sends both keys to cell 0. The second is perfect, and uses cell 0 again.
TEST(fks_table_pitfalls, a_failed_attempt_leaves_nothing_behind) {
  const HashScript script{.first = {HashRule::constant(0), HashRule::modulo()}};
  CheckedStaticTable(make_perfect_table, Levels::one, {{4, 40}, {5, 50}}, script).find_all();
}

// The first function puts all the keys in one bucket. F5 is about the average, so the grader
// lets this waste pass.
TEST(fks_table_pitfalls, a_bad_first_level_gets_no_cells) {
  constexpr std::size_t n = 500;
  const HashScript script{.first = {HashRule::constant(0)}};
  const CheckedStaticTable table(make_fks_table, Levels::two, spaced_entries(n, 7), script);
  EXPECT_LT(table.cost().work, n * n)
      << "Were cells made for a rejected function? It costs no marks.";
}

// The first level, k mod 2, is good. The first function of bucket 0 is not.
TEST(fks_table_pitfalls, a_bucket_redraws_its_own_function_alone) {
  const HashScript script{.first = {HashRule::modulo(), HashRule::constant(0)}};
  CheckedStaticTable table(make_fks_table, Levels::two, {{2, 20}, {4, 40}}, script);
  EXPECT_EQ(table.cost().first_level_draws, 1U);
  table.find_all();
}
