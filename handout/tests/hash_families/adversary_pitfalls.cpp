// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/hash_families/adversary_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

// Keys 0 and 1 each have a value to themselves, and all other keys have the value 5.
TEST(adversary_pitfalls, the_first_value_may_never_come_again) {
  const HashSource source(HashScript{.then = HashRule::constant(5).except({{0, 0}, {1, 1}})});
  check_adversary(find_colliding_keys, source.draw(10), 3);
}

TEST(adversary_pitfalls, thousands_of_keys_are_all_distinct) {
  check_adversary(find_colliding_keys, HashSource(1).draw(2), 3000);
}

TEST(adversary_pitfalls, no_keys_may_be_asked_for) {
  check_adversary(find_colliding_keys, HashSource(1).draw(10), 0);
}
