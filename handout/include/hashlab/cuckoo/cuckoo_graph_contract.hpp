/// @file
/// Checks answers about a cuckoo graph. Each check throws ContractViolation if one is wrong.
#pragma once

#include <hashlab/cuckoo/cuckoo_graph.hpp>

namespace hashlab::checks {

/// The total number of extra keys. A component with more keys than cells adds the difference to the
/// total. Other components add nothing.
std::size_t surplus_keys(const CuckooGraph& graph);

/// Checks a result of find_components() against CG1.
void check_components(const CuckooGraph& graph, const std::vector<GraphComponent>& answer);

/// Checks a result of fewest_left_out() against CG2.
void check_left_out(const CuckooGraph& graph, std::size_t answer);

/// Checks a result of find_placement() against CG3.
void check_placement(const CuckooGraph& graph,
                     const std::optional<std::vector<std::size_t>>& answer);

}  // namespace hashlab::checks
