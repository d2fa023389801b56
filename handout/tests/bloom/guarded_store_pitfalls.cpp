// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/bloom/guarded_store_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

TEST(guarded_store_pitfalls, keys_that_were_there_first_are_found) {
  CheckedGuard guard(make_guarded_store, {{3, 30}});
  guard.get(3);
}

// The store is empty, and the filter wrongly says yes to 11.
TEST(guarded_store_pitfalls, a_false_positive_is_still_absent) {
  CheckedGuard guard(make_guarded_store, {}, {11});
  guard.get(11);
  guard.remove(11);
}

TEST(guarded_store_pitfalls, asking_for_a_key_does_not_add_it) {
  CheckedGuard guard(make_guarded_store);
  guard.get(5);
  guard.remove(5);
  guard.get(5);
  EXPECT_EQ(guard.slow_calls(), 0U);
}

TEST(guarded_store_pitfalls, a_write_costs_no_read) {
  CheckedGuard guard(make_guarded_store);
  guard.put(3, 30);
  guard.put(3, 31);
  guard.remove(3);
  EXPECT_EQ(guard.slow_calls(), 3U);
}
