// Exercise `cuckoo_graph`: whether a set of keys can be placed at all, and how.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/cuckoo/cuckoo_graph.hpp> and the headers that it includes.

#include <hashlab/cuckoo/cuckoo_graph.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {

/// Finds the connected components.
///
/// - **CG1** List each component once, in any order. A cell that is not a nest of any key is a
///   component by itself.
std::vector<GraphComponent> find_components(const CuckooGraph& graph) {
  todo("find_components", graph);
}

/// Counts how many keys must be left out so that the others can be placed.
///
/// A *placement* puts each key in one of its nests, with no two keys in the same cell. For example,
/// three keys that all have the nests 0 and 1 have no placement until one of them is left out.
///
/// - **CG2** Return the smallest number of keys that must be removed so that the remaining keys
///   have a placement. So the result is 0 if and only if the whole graph has a placement.
std::size_t fewest_left_out(const CuckooGraph& graph) {
  todo("fewest_left_out", graph);
}

/// Finds a placement: a cell for every key.
///
/// - **CG3** Element i of the result is one of the nests of key i, and no two elements are equal.
///   Any such placement is accepted. Return `std::nullopt` only if there is no placement.
std::optional<std::vector<std::size_t>> find_placement(const CuckooGraph& graph) {
  todo("find_placement", graph);
}

}  // namespace hashlab
