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

/// Which rules a table follows: Q1 to Q3 for one level, or F1 to F5 for two.
enum class Levels { one, two };

/// The cost of building a table.
struct BuildCost {
  std::uint64_t first_level_draws = 0;         ///< Functions drawn for the directory.
  std::uint64_t table_draws = 0;               ///< Functions drawn for tables of two keys or more.
  std::vector<std::size_t> bucket_sizes = {};  ///< The number of keys in each table.
  std::uint64_t cells = 0;                     ///< The cells of all tables that hold a key.
  std::uint64_t work = 0;                      ///< As in Activity.
};

/// Wraps a static table and checks every call. Each function throws ContractViolation if the table
/// is wrong.
///
/// @code
/// CheckedStaticTable table(make_fks_table, Levels::two, {{10, 1}, {22, 2}});
/// table.find(10);  // compares the answer, and the cells touched, with the contract
/// @endcode
///
/// If the table is built while only Rules::answers is enforced, only its answers are checked. Then
/// cost() and layout() are empty, and alter_and_find() looks up the key without changing its value.
class CheckedStaticTable {
 public:
  /// Builds the table, and checks its size, where each key lies, and which functions it kept.
  ///
  /// The keys must be distinct. The table's source follows `script`.
  CheckedStaticTable(StaticFactory make, Levels levels, const std::vector<Entry>& entries,
                     const HashScript& script = {});

  /// Looks up a key, present or not, and checks the answer and the probes.
  void find(Key key) const;

  /// Changes the value of a stored key directly in its cell, and checks that the table then returns
  /// the new value.
  void alter_and_find(Key key);

  /// Calls find() for every key, and then alter_and_find() for one key.
  void find_all();

  /// The cost of building the table.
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

/// Makes n entries with evenly spaced keys. For example, n = 3 and gap = 10 give the keys 10, 20
/// and 30, with the values 1, 2 and 3.
std::vector<Entry> spaced_entries(std::size_t n, Key gap);

/// Checks that `make` refuses `entries`, which must contain a repeated key. Throws
/// ContractViolation if it does not.
void check_refuses_duplicates(StaticFactory make, const std::vector<Entry>& entries,
                              const HashScript& script = {});

}  // namespace hashlab::checks
