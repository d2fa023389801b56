/// @file
/// Checks the two static tables against their contracts.
#pragma once

#include <hashlab/fks/fks_table.hpp>
#include <hashlab/testing/inspect.hpp>
#include <map>
#include <string>

namespace hashlab::checks {

/// make_perfect_table() or make_fks_table().
using StaticFactory = std::unique_ptr<StaticTable> (*)(const std::vector<Entry>& entries,
                                                       const HashSource& source);

/// Which contract a table keeps: Q1 to Q3, or F1 to F5.
enum class Levels { one, two };

/// What it took to build a table.
struct BuildCost {
  std::uint64_t first_level_draws = 0;         ///< Functions drawn for the directory.
  std::uint64_t table_draws = 0;               ///< Functions drawn for tables of two keys or more.
  std::vector<std::size_t> bucket_sizes = {};  ///< The number of keys in each table.
  std::uint64_t cells = 0;                     ///< The cells of all tables that hold a key.
  std::uint64_t work = 0;                      ///< As in Activity.
};

/// A static table under watch. Each function throws ContractViolation when the table is wrong.
///
/// @code
/// CheckedStaticTable table(make_fks_table, Levels::two, {{10, 1}, {22, 2}});
/// table.find(10);  // compares the answer, and the cells touched, with the contract
/// @endcode
///
/// A table that is built under Rules::answers is judged by its answers alone. Its cost() and its
/// layout() are empty, and alter_and_find() only finds.
class CheckedStaticTable {
 public:
  /// Builds the table, and checks its size, where each key lies, and which functions it kept.
  ///
  /// The keys must be distinct. The table's source follows `script`.
  CheckedStaticTable(StaticFactory make, Levels levels, const std::vector<Entry>& entries,
                     const HashScript& script = {});

  /// Looks up a key, present or not, and checks the answer and the probes.
  void find(Key key) const;

  /// Gives a present key a new value in its cell, and checks that the table's answer follows.
  void alter_and_find(Key key);

  /// find() for every key, and then alter_and_find() for one.
  void find_all();

  /// What the build took.
  const BuildCost& cost() const { return cost_; }

  /// The table's arrays.
  const Layout& layout() const { return layout_; }

 private:
  void check_size() const;
  void check_probes(Key key, const Activity& activity) const;
  std::string picture_round(Key key) const;

  Levels levels_;
  std::map<Key, Value> values_;
  std::map<Key, Probe> homes_;
  Layout layout_;
  BuildCost cost_;
  std::unique_ptr<StaticTable> table_;
};

/// The n entries gap -> 1, 2 * gap -> 2, and so on.
std::vector<Entry> spaced_entries(std::size_t n, Key gap);

/// Throws ContractViolation unless `make` refuses `entries`, in which some key is repeated.
void check_refuses_duplicates(StaticFactory make, const std::vector<Entry>& entries,
                              const HashScript& script = {});

}  // namespace hashlab::checks
