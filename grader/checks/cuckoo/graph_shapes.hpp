#pragma once

// The graphs that cuckoo_graph is asked about. Every list has graphs with a placement and without,
// so that no fixed answer passes.

#include <hashlab/cuckoo/cuckoo_graph.hpp>
#include <string>

namespace grader {

using Graphs = std::vector<hashlab::CuckooGraph>;

Graphs trees_and_cycles();

// Every multiset of up to four keys on up to three cells: loops, twins and the empty graph.
Graphs all_tiny_graphs();

// A path whose last key has no choice, so that one key decides the cells of all the others.
Graphs long_paths();

// As two tables of m cells give it.
hashlab::CuckooGraph random_graph(std::size_t m, std::size_t n);

Graphs random_graphs();

// Paths, stars and other trees side by side, with more keys that close cycles, loops or twins.
hashlab::CuckooGraph generated_graph();

// As large as the contract allows.
inline constexpr std::size_t most_graph_cells = 2000;

// It has most_graph_cells cells, and as many keys.
struct LargestGraph {
  std::string nests_code;  // of key i
  hashlab::NestPair (*nests)(std::size_t i);
};

const std::vector<LargestGraph>& largest_graphs();

}  // namespace grader
