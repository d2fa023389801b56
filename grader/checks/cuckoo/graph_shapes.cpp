#include "checks/cuckoo/graph_shapes.hpp"

#include <algorithm>

#include "checking/check.hpp"
#include "checking/keys.hpp"
#include "checking/swarm.hpp"

namespace grader {
namespace {

using hashlab::CuckooGraph;
using hashlab::NestPair;

// The same shape, with the cells, the keys and each key's nests in a random order.
CuckooGraph scrambled(CuckooGraph graph) {
  auto names = numbers_from(0, graph.cells);
  sampler().shuffle(names);
  sampler().shuffle(graph.keys);
  for (NestPair& nests : graph.keys) {
    nests = {names[nests.first], names[nests.second]};
    if (sampler().below(2) == 0) std::swap(nests.first, nests.second);
  }
  return graph;
}

// Adds a component: a random tree, and `cycles` more keys. No two have the same nests.
void add_component(CuckooGraph& graph, std::size_t cells, std::size_t cycles) {
  std::vector<NestPair> unused;
  for (std::size_t cell = 1; cell < cells; ++cell) {
    const std::size_t parent = sampler().below(cell);
    for (std::size_t earlier = 0; earlier < cell; ++earlier) {
      (earlier == parent ? graph.keys : unused)
          .push_back({graph.cells + earlier, graph.cells + cell});
    }
  }
  sampler().shuffle(unused);
  unused.resize(std::min(cycles, unused.size()));
  graph.keys.insert(graph.keys.end(), unused.begin(), unused.end());
  graph.cells += cells;
}

void add_generated_component(CuckooGraph& graph, std::size_t cells, std::size_t more_keys) {
  const std::size_t first = graph.cells;
  const Mix tree(4);
  for (std::size_t cell = 1; cell < cells; ++cell) {
    const std::vector<std::size_t> parents{cell - 1, 0, (cell - 1) / 2, sampler().below(cell)};
    graph.keys.push_back({first + parents[tree.pick()], first + cell});
  }
  const Mix extra(4);
  for (std::size_t key = 0; key < more_keys; ++key) {
    const std::size_t cell = first + sampler().below(cells);
    const NestPair ends{first + cells - 1, first};
    const std::vector<NestPair> choices{{cell, cell},
                                        {cell, first + sampler().below(cells)},
                                        ends,
                                        cells > 1 ? graph.keys.back() : ends};
    graph.keys.push_back(choices[extra.pick()]);
  }
  graph.cells += cells;
}

}  // namespace

Graphs trees_and_cycles() {
  Graphs graphs;
  for (std::size_t size = 3; size <= 8; ++size) {
    for (std::size_t cycles = 0; cycles <= 3; ++cycles) {
      CuckooGraph graph;
      add_component(graph, size, cycles);
      // Their free cells must not be counted as room for the first component's keys.
      for (const std::size_t cells : {1, 2, 3}) add_component(graph, cells, 0);
      add_component(graph, size, sampler().below(cycles + 1));
      graphs.push_back(scrambled(graph));
    }
  }
  return graphs;
}

Graphs all_tiny_graphs() {
  Graphs graphs{{0}, {1}, {2}, {3}};
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    const CuckooGraph smaller = graphs[i];
    if (smaller.keys.size() == 4) continue;
    const NestPair last = smaller.keys.empty() ? NestPair() : smaller.keys.back();
    for (std::size_t a = last.first; a < smaller.cells; ++a) {
      for (std::size_t b = a == last.first ? last.second : a; b < smaller.cells; ++b) {
        graphs.emplace_back(smaller).keys.push_back({a, b});
      }
    }
  }
  return graphs;
}

Graphs long_paths() {
  Graphs graphs;
  for (const std::size_t length : {12, 100, 1998}) {
    CuckooGraph graph{length + 2};
    for (std::size_t cell = 1; cell < length; ++cell) graph.keys.push_back({cell, cell - 1});
    graph.keys.push_back({length - 1, length - 1});
    graphs.push_back(graph);
    graphs.push_back(scrambled(graph));
    graph.keys.push_back({0, length / 2});
    graphs.push_back(scrambled(graph));
  }
  return graphs;
}

CuckooGraph random_graph(std::size_t m, std::size_t n) {
  CuckooGraph graph{2 * m};
  while (graph.keys.size() < n) graph.keys.push_back({sampler().below(m), m + sampler().below(m)});
  return graph;
}

Graphs random_graphs() {
  Graphs graphs;
  for (const std::size_t m : {4, 8, 16, 64}) {
    for (std::size_t n = m / 2; n <= 2 * m; n += m / 4) graphs.push_back(random_graph(m, n));
  }
  return graphs;
}

CuckooGraph generated_graph() {
  CuckooGraph graph;
  const std::size_t most_cells = one_in(8) ? 60 : 9;
  const std::size_t most_extra_keys = sampler().pick<std::size_t>({0, 1, 1, 1, 2, 6});
  for (std::size_t left = any_size(1, 6); left > 0; --left) {
    const std::size_t cells = any_size(1, most_cells);
    add_generated_component(graph, cells, sampler().between(0, most_extra_keys));
  }
  if (one_in(3)) std::ranges::reverse(graph.keys);
  return one_in(2) ? scrambled(graph) : graph;
}

// One text serves as the code and as its reproduction.
#define HASHLAB_NESTS(...)                                           \
  {                                                                  \
#__VA_ARGS__, [](std::size_t i) { return NestPair __VA_ARGS__; } \
  }

const std::vector<LargestGraph>& largest_graphs() {
  static const std::vector<LargestGraph> graphs{
      HASHLAB_NESTS({i, (i + 1) % 2000}),         // one cycle
      HASHLAB_NESTS({i, i == 1999 ? i : i + 1}),  // a path with a loop at its far end
      HASHLAB_NESTS({i == 0 ? i : i - 1, i}),     // and at its near end
      HASHLAB_NESTS({1999, i}),                   // a star
      HASHLAB_NESTS({i / 2, i}),                  // a binary tree
      HASHLAB_NESTS({i, i}),                      // a component for each cell
      HASHLAB_NESTS({i, 1999 - i}),               // and for each pair of twins
      HASHLAB_NESTS({1998 + i % 2, 1999}),        // the last two cells for all the keys
      HASHLAB_NESTS({i / 3, i / 3}),              // many crowded components
      HASHLAB_NESTS({i % 1999, (i + 1) % 1999}),  // a cycle with one key too many
  };
  return graphs;
}

#undef HASHLAB_NESTS

}  // namespace grader
