/// @file
/// Exercise `cuckoo_graph`: whether a set of keys can be placed at all, and how.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace hashlab {

/// The two *nests* of a key: the cells in which it may be stored. They may be the same cell.
struct NestPair {
  std::size_t first = 0;   ///< One nest.
  std::size_t second = 0;  ///< The other.
};

/// A graph with one vertex for each cell and one edge for each key. For example, a key with nests 0
/// and 3 is an edge between vertices 0 and 3.
///
/// You may be given any graph. It may have no cells or no keys. It may have *loops* (keys whose two
/// nests are the same cell), and several keys with the same nests. The largest graph has 2,000
/// cells and 2,000 keys. Each function below may take time proportional to the number of cells
/// times the number of keys, although linear time is possible.
struct CuckooGraph {
  std::size_t cells = 0;            ///< The cells are numbered from 0 to `cells` - 1.
  std::vector<NestPair> keys = {};  ///< Key i has the nests `keys[i]`, both below `cells`.
};

/// A *connected component*: a group of cells that have paths to each other, and to no other cell.
struct GraphComponent {
  std::vector<std::size_t> cells = {};  ///< Its cells, each listed once, in any order.
  std::size_t keys = 0;                 ///< How many keys have their nests in these cells.
};

/// Finds the connected components.
///
/// - **CG1** List each component once, in any order. A cell that is not a nest of any key is a
///   component by itself.
std::vector<GraphComponent> find_components(const CuckooGraph& graph);

/// Counts how many keys must be left out so that the others can be placed.
///
/// A *placement* puts each key in one of its nests, with no two keys in the same cell. For example,
/// three keys that all have the nests 0 and 1 have no placement until one of them is left out.
///
/// - **CG2** Return the smallest number of keys that must be removed so that the remaining keys
///   have a placement. So the result is 0 if and only if the whole graph has a placement.
std::size_t fewest_left_out(const CuckooGraph& graph);

/// Finds a placement: a cell for every key.
///
/// - **CG3** Element i of the result is one of the nests of key i, and no two elements are equal.
///   Any such placement is accepted. Return `std::nullopt` only if there is no placement.
std::optional<std::vector<std::size_t>> find_placement(const CuckooGraph& graph);

}  // namespace hashlab
