/// @file
/// A wrapper that checks every call on a table against the contract and a `std::map`.
#pragma once

#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/table_contract.hpp>

namespace hashlab::checks {

/// Passes calls on to your table, and throws ContractViolation at the first mistake.
///
/// It checks the answers, the contents of the cells, the number of keys, the growth of the table,
/// and which cells each call touched.
///
/// Each exercise has a function that makes one, such as `checked_chained_table(options, script)`.
class CheckedTable {
 public:
  /// A function that is called after each call that passed its checks.
  using Watcher = std::function<void(const Step&)>;

  /// Makes the table, and checks its empty storage.
  CheckedTable(std::unique_ptr<TableContract> contract,
               const std::function<std::unique_ptr<Table>()>& make);

  /// Table::insert, checked.
  Insertion insert(Key key, Value value);
  /// Table::find, checked.
  std::optional<Value> find(Key key);
  /// Table::erase, checked.
  bool erase(Key key);
  /// Changes the value of a stored key directly in its cell, without calling the table. `find` must
  /// then return the new value.
  void alter(Key key, Value value);

  /// Makes the calls in order, and checks each.
  void run(const std::vector<Call>& calls, const Watcher& watch = {});

  /// A faster check for long series of calls. It checks every answer, but checks the storage only
  /// at the end. It does not check how each call did its work.
  std::vector<Observation> measure(const std::vector<Call>& calls);

  /// Turns off the cost checks: from now on, a call may do more work than it needs to.
  void excuse_cost() { checks_cost_ = false; }

  /// The table itself, for series of calls that are too long to check. After you change the table
  /// in this way, do not make any more checked calls.
  Table& unchecked() { return *table_; }

  /// How many keys the table should hold.
  std::size_t size() const { return model_.size(); }
  /// The table's arrays as they are now.
  const Layout& layout() const { return layout_; }
  /// What the last call did.
  const Activity& last_activity() const { return last_.activity; }
  /// The contract that the table is checked against.
  const TableContract& contract() const { return *contract_; }

 private:
  std::uint64_t budget_for(const std::vector<Call>& calls) const;
  Layout own_arrays(Layout all, std::uint64_t arrays_before) const;
  Step begin_step(const Call& call, const Observation& seen, const Layout& after);
  void check_result(const Step& step);
  void check_answers(const std::vector<Call>& calls, std::vector<Observation>& observations,
                     const Watcher& watch);
  void check_rules(const Step& step, bool layout_changed);
  void look_for_damage(const Step& step);
  void check_storage(const Layout& layout, const std::string& when, bool rebuilt) const;

  std::unique_ptr<TableContract> contract_;
  std::unique_ptr<Table> table_;
  std::map<Key, Value> model_;
  std::optional<Key> altered_;
  Layout layout_;
  Observation last_;
  // Where only answers are judged: the first sign of trouble in the storage, to explain one with.
  std::optional<ContractViolation> damage_;
  std::uint64_t insertions_ = 0;
  bool table_is_made_ = false;
  bool checks_cost_ = true;
};

}  // namespace hashlab::checks
