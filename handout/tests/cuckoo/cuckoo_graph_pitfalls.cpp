// Tests for the pitfalls in the handout. They carry no points.

#include <gtest/gtest.h>

#include <hashlab/cuckoo/cuckoo_graph_contract.hpp>

using namespace hashlab;
using namespace hashlab::checks;

// 0 - 1 - 2, where cell 1 is the first nest of both keys.
TEST(cuckoo_graph_pitfalls, a_key_is_followed_from_either_nest) {
  const CuckooGraph graph{3, {{1, 0}, {1, 2}}};
  check_components(graph, find_components(graph));
}

TEST(cuckoo_graph_pitfalls, a_loop_counts_as_one_key) {
  const CuckooGraph graph{2, {{0, 0}, {0, 1}}};
  check_components(graph, find_components(graph));
}

// The second key has only cell 0, so the first must leave it free.
TEST(cuckoo_graph_pitfalls, a_free_nest_may_be_needed_by_a_later_key) {
  for (const NestPair nests : {NestPair{0, 1}, NestPair{1, 0}}) {
    const CuckooGraph graph{2, {nests, {0, 0}}};
    check_placement(graph, find_placement(graph));
  }
}

// A path, and then a loop at one end, which pushes every key towards the other end.
TEST(cuckoo_graph_pitfalls, one_key_may_move_a_long_path) {
  constexpr std::size_t cells = 600;
  for (const std::size_t end : {std::size_t{0}, cells - 1}) {
    CuckooGraph graph{cells};
    for (std::size_t cell = 1; cell < cells; ++cell) graph.keys.push_back({cell - 1, cell});
    graph.keys.push_back({end, end});
    check_placement(graph, find_placement(graph));
  }
}
