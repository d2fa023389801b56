// Each of the three functions is asked about the same kinds of graph. Every kind has graphs with a
// placement and without, so that no fixed answer passes.

#include <fmt/format.h>

#include <hashlab/cuckoo/cuckoo_graph_contract.hpp>

#include "checking/keys.hpp"
#include "checking/steps.hpp"
#include "statistics/statistic.hpp"

namespace grader {
namespace {

using hashlab::CuckooGraph;
using hashlab::NestPair;
using Graphs = std::vector<CuckooGraph>;

struct GraphQuestion {
  std::string name;
  std::string function;
  std::string title;
  void (*ask)(const CuckooGraph&);
};

const GraphQuestion components_question{
    "components", "find_components", "finds the components", [](const CuckooGraph& graph) {
      hashlab::checks::check_components(graph, find_components(graph));
    }};
const GraphQuestion left_out_question{
    "left_out", "fewest_left_out", "counts the keys to leave out", [](const CuckooGraph& graph) {
      hashlab::checks::check_left_out(graph, fewest_left_out(graph));
    }};
const GraphQuestion placement_question{
    "placement", "find_placement", "finds a placement if there is one",
    [](const CuckooGraph& graph) {
      hashlab::checks::check_placement(graph, find_placement(graph));
    }};

std::string graph_code(std::size_t cells, const std::vector<NestPair>& keys) {
  std::string list;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (i > 0) list += i % 6 == 0 ? ",\n      " : ", ";
    list += fmt::format("{{{}, {}}}", keys[i].first, keys[i].second);
  }
  return fmt::format("const hashlab::CuckooGraph graph{{{}, {{{}}}}};", cells, list);
}

void expect_right_answer(const GraphQuestion& question, const CuckooGraph& graph) {
  const auto run = [&](const std::vector<NestPair>& keys) {
    as_call(question.function, [&] { question.ask({graph.cells, keys}); });
  };
  const auto code = [&](const std::vector<NestPair>& keys) {
    return test_case({"cuckoo/cuckoo_graph_contract.hpp"},
                     {graph_code(graph.cells, keys),
                      fmt::format("hashlab::checks::check_{}(graph, hashlab::{}(graph));",
                                  question.name, question.function)});
  };
  expect_steps_pass(graph.keys, run, code);
}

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

// Every multiset of up to four keys on up to three cells: loops, twins and the empty graph.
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

// A path whose last key has no choice, so that one key decides the cells of all the others.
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

// As two tables of m cells give it.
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

// Each graph says exactly what its answer is, so the figures leave nothing to chance.
STATISTICAL_TEST(cuckoo_graph, threshold, 3, "keys begin to be left out at a load of one half") {
  constexpr std::size_t m = 64;
  constexpr std::size_t graphs = 40;
  std::optional<CuckooGraph> misjudged;
  for (const std::size_t n : {48, 64, 80, 96}) {
    double observed = 0;
    double expected = 0;
    for (std::size_t i = 0; i < graphs; ++i) {
      const CuckooGraph graph = random_graph(m, n);
      std::size_t answer = 0;
      as_call("fewest_left_out", [&] { answer = fewest_left_out(graph); });
      const std::size_t surplus = hashlab::checks::surplus_keys(graph);
      if (answer != surplus && !misjudged) misjudged = graph;
      observed += static_cast<double>(answer);
      expected += static_cast<double>(surplus);
    }
    const char* const hint = "How many keys does each component have room for?";
    expect_in_band(exact_statistic(fmt::format("keys left out, of {} in {} cells", n, 2 * m),
                                   observed / graphs, expected / graphs, graphs),
                   hint, hint);
  }
  if (misjudged) expect_right_answer(left_out_question, *misjudged);
}

bool add_graph_checks() {
  struct Kind {
    const char* name;
    unsigned weight;
    const char* title;
    Graphs (*make)();
  };
  for (const GraphQuestion* question :
       {&components_question, &left_out_question, &placement_question}) {
    for (const Kind& kind : {Kind{"cycles", 3, "trees and cycles", trees_and_cycles},
                             Kind{"tiny", 2, "every tiny graph, loops too", all_tiny_graphs},
                             Kind{"paths", 2, "long paths", long_paths},
                             Kind{"random", 2, "random graphs", random_graphs}}) {
      add_check({"cuckoo_graph", question->name + "_" + kind.name, kind.weight,
                 question->title + ", for " + kind.title},
                [question, make = kind.make] {
                  const Graphs graphs = make();
                  for (const CuckooGraph& graph : graphs) expect_right_answer(*question, graph);
                  expect_no_leak([&] { question->ask(graphs.front()); });
                });
    }
  }
  return true;
}

[[maybe_unused]] const bool graph_checks_added = add_graph_checks();

}  // namespace
}  // namespace grader
