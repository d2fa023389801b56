// The three functions are marked separately. Each is asked about the same kinds of graph.

#include <fmt/format.h>

#include <hashlab/cuckoo/cuckoo_graph_contract.hpp>

#include "bulk/muting.hpp"
#include "bulk/steps.hpp"
#include "checking/fills.hpp"
#include "checking/ladder.hpp"
#include "checking/steps.hpp"
#include "checks/cuckoo/graph_shapes.hpp"
#include "statistics/statistic.hpp"
#include "statistics/surplus_law.hpp"

namespace grader {
namespace {

using hashlab::CuckooGraph;
using hashlab::NestPair;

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

std::string graph_case(const GraphQuestion& question, std::vector<std::string> statements) {
  statements.push_back(fmt::format("hashlab::checks::check_{}(graph, hashlab::{}(graph));",
                                   question.name, question.function));
  return test_case({"cuckoo/cuckoo_graph_contract.hpp"}, statements);
}

// The contract allows quadratic time, which on a large graph is more than the usual budget.
void ask_about(const GraphQuestion& question, const CuckooGraph& graph) {
  const std::uint64_t quadratic = 100 * graph.cells * graph.keys.size();
  const bool large = quadratic > usual_step_budget / 10;
  if (large) set_step_budget(usual_step_budget + quadratic);
  as_call(question.function, [&] { question.ask(graph); });
  if (large) set_step_budget(usual_step_budget);
}

void expect_right_answer(const GraphQuestion& question, const CuckooGraph& graph) {
  const auto run = [&](const std::vector<NestPair>& keys) {
    ask_about(question, {graph.cells, keys});
  };
  const auto code = [&](const std::vector<NestPair>& keys) {
    return graph_case(question, {graph_code(graph.cells, keys)});
  };
  if (graph.cells > most_graph_cells / 4) {
    // To shrink a hang here would spend that larger budget many times over.
    const std::optional<Failure> failure = failure_of([&] { run(graph.keys); });
    if (!failure) return;
    if (failure->status == Status::timeout) fail(*failure);
    restart_solution();
    expect_steps_pass(graph.keys, run, code);
    fail({.message = failure->message, .hint = unrepeatable_hint, .status = failure->status});
  }
  expect_steps_pass(graph.keys, run, code);
}

void expect_right_at_scale(const GraphQuestion& question, const LargestGraph& shape) {
  CuckooGraph graph{most_graph_cells};
  for (std::size_t i = 0; i < most_graph_cells; ++i) graph.keys.push_back(shape.nests(i));
  const auto reproduce = [&] {
    return graph_case(question,
                      {fmt::format("hashlab::CuckooGraph graph{{{}}};", graph.cells),
                       fmt::format("for (std::size_t i = 0; i < {}; ++i) graph.keys.push_back({});",
                                   graph.keys.size(), shape.nests_code)});
  };
  expect_long_run([&] { ask_about(question, graph); }, reproduce);
}

void expect_generated_answers(const GraphQuestion& question) {
  under_each_fill([&] {
    for (int i = 0; i < 40; ++i) expect_right_answer(question, generated_graph());
  });
  set_muted(true);
  for (const LargestGraph& shape : largest_graphs()) expect_right_at_scale(question, shape);
  // These repeat graphs of the other checks, so that a wrong answer there also costs this check's
  // larger weight.
  for (const auto make : {all_tiny_graphs, long_paths}) {
    for (const CuckooGraph& graph : make()) expect_right_answer(question, graph);
  }
}

// Each answer is first checked exactly. So the band only shows the law to the student, and catches
// no further fault.
STATISTICAL_TEST(cuckoo_graph, threshold, 3, "keys begin to be left out at a load of one half") {
  constexpr std::size_t m = 64;
  constexpr std::size_t graphs = 200;
  for (const std::size_t n : {48, 64, 96, 128}) {
    double total = 0;
    for (std::size_t i = 0; i < graphs; ++i) {
      const CuckooGraph graph = random_graph(m, n);
      std::size_t answer = 0;
      as_call("fewest_left_out", [&] { answer = fewest_left_out(graph); });
      const std::size_t surplus = hashlab::checks::surplus_keys(graph);
      if (answer != surplus) {
        expect_right_answer(left_out_question, graph);
        fail({fmt::format("fewest_left_out gave {}; expected {} (CG2).", answer, surplus),
              unrepeatable_hint});
      }
      total += static_cast<double>(answer);
    }
    Statistic statistic = mean_statistic(fmt::format("keys left out, of {} in {} cells", n, 2 * m),
                                         total, graphs, {surplus_law(m, n), graphs});
    statistic.power.reset();
    const char* const hint = "How many keys does each component have room for?";
    expect_in_band(statistic, hint, hint);
  }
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
                             Kind{"random", 2, "random graphs, with no leak", random_graphs}}) {
      add_check({"cuckoo_graph", question->name + "_" + kind.name, kind.weight,
                 question->title + ", for " + kind.title},
                [question, make = kind.make] {
                  const Graphs graphs = make();
                  for (const CuckooGraph& graph : graphs) expect_right_answer(*question, graph);
                  // One check for each function is enough to lose for a leak.
                  if (make != random_graphs) return;
                  expect_no_leak([&] {
                    for (const CuckooGraph& graph : graphs) question->ask(graph);
                  });
                });
    }
    // Each weighs over a tenth of the exercise: that is the least that a wrong answer costs.
    add_check({"cuckoo_graph", question->name + "_generated", 7,
               question->title + ", for generated graphs and the largest"},
              [question] { expect_generated_answers(*question); });
  }
  return true;
}

[[maybe_unused]] const bool graph_checks_added = add_graph_checks();

}  // namespace
}  // namespace grader
