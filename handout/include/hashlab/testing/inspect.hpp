/// @file
/// What tests can see of the storage: its layout, and the work that a call did.
#pragma once

#include <hashlab/storage/array.hpp>
#include <hashlab/testing/budget.hpp>

/// What the tests use to watch a solution. Your solutions do not need it.
namespace hashlab::checks {

/// A cell that is not empty, or one node of a chain.
struct CellView {
  std::uint64_t index = 0;  ///< Where it is in its array.
  bool erased = false;      ///< Whether it is a tombstone.
  Key key = 0;              ///< Its key, in Slots and Chains.
  Value value = 0;          ///< Its value. In Words, the word; in a Directory, the table's id.

  /// Equal in every field.
  bool operator==(const CellView&) const = default;
};

/// A snapshot of one array.
struct ArrayView {
  Storage storage = Storage::slots;        ///< Its class.
  std::uint64_t id = 0;                    ///< Unique. Moving the array keeps its id.
  std::uint64_t size = 0;                  ///< The number of cells.
  std::vector<FunctionId> functions = {};  ///< Its hash functions.
  std::vector<CellView> cells = {};        ///< In index order; each chain starts at its head.

  /// The first item in cell `index`, or null if the cell is empty.
  const CellView* at(std::uint64_t index) const;

  /// The number of items in cell `index`. For Chains, this is the length of the list.
  std::size_t length(std::uint64_t index) const;

  /// Equal in every field.
  bool operator==(const ArrayView&) const = default;
};

/// A snapshot of several arrays, oldest first.
using Layout = std::vector<ArrayView>;

/// One cell of one array.
struct Probe {
  std::uint64_t array = 0;  ///< The array's id.
  std::uint64_t cell = 0;   ///< The index.

  /// Whether both are the same cell.
  bool operator==(const Probe&) const = default;
};

/// The index of each cell, in order.
std::vector<std::uint64_t> cells_in(const std::vector<Probe>& probes);

/// One use of HashSource::draw.
struct Draw {
  FunctionId function;             ///< The function that was drawn.
  std::uint64_t moves_before = 0;  ///< How many moves the call had made by then.
};

/// The work done between start_recording() and stop_recording().
struct Activity {
  /// The largest number of cells that `probes` lists.
  static constexpr std::size_t listed_probes = 1024;

  std::vector<Probe> probes = {};   ///< Distinct cells, in the order of their first access.
  std::uint64_t comparisons = 0;    ///< Distinct nodes whose key was read.
  std::uint64_t hash_calls = 0;     ///< Calls of any HashFunction.
  std::uint64_t moves = 0;          ///< Keys put into a cell that did not hold them.
  std::vector<Draw> draws = {};     ///< Functions drawn.
  std::uint64_t work = 0;           ///< All accesses, hash calls, draws and cells allocated.
  std::uint64_t arrays_before = 0;  ///< The highest array id given out before the start.
};

/// Starts counting from zero. When the work exceeds `budget`, the storage throws BudgetSpent.
void start_recording(std::uint64_t budget);

/// Returns what was counted since start_recording(), and removes the limit on work.
Activity stop_recording();

/// Every array that exists and has at least one cell.
Layout current_layout();

/// Changes a cell directly, without calling the table or filter that owns it.
///
/// In Slots and Chains, gives `key` in that cell a new value. In Words, sets the word to `value`.
void alter_cell(Probe where, Key key, Value value);

}  // namespace hashlab::checks
