/// @file
/// Exercise `cuckoo_graph`: whether a set of keys can be placed at all, and how.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace hashlab {

/// The two cells in which one key may live. They may be the same cell.
struct NestPair {
  std::size_t first = 0;   ///< One nest.
  std::size_t second = 0;  ///< The other.
};

/// A vertex for each cell, and an edge for each key, joining its nests.
///
/// Any graph may be given: with no cells or no keys, with loops, and with several keys that have
/// the same nests. The largest has 2,000 cells and 2,000 keys. Each function may take time in
/// proportion to the cells times the keys, though linear time is possible.
struct CuckooGraph {
  std::size_t cells = 0;            ///< The cells are numbered from 0 to `cells` - 1.
  std::vector<NestPair> keys = {};  ///< Key i has the nests `keys[i]`, both below `cells`.
};

/// Cells that are joined by paths to each other, and to no other cell.
struct GraphComponent {
  std::vector<std::size_t> cells = {};  ///< Each of them once, in any order.
  std::size_t keys = 0;                 ///< How many keys have their nests among them.
};

/// The connected components.
///
/// - **CG1** Each component is listed once, in any order. A cell that is no key's nest is a
///   component of its own.
std::vector<GraphComponent> find_components(const CuckooGraph& graph);

/// How many keys have to be left out.
///
/// - **CG2** It is the smallest number of keys whose removal lets all the others be placed, each in
///   one of its nests and no two in one cell. So it is 0 exactly if the graph has a placement.
std::size_t fewest_left_out(const CuckooGraph& graph);

/// A cell for every key.
///
/// - **CG3** Entry i is one of key i's nests, and no two entries are equal. Any such placement is
///   accepted. The result is `std::nullopt` only if there is none.
std::optional<std::vector<std::size_t>> find_placement(const CuckooGraph& graph);

}  // namespace hashlab
