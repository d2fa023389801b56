/// @file
/// A table with a contract checker, which holds every call against a model and the contract.
#pragma once

#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/table_contract.hpp>

namespace hashlab::checks {

/// Passes calls on to your table, and throws ContractViolation at the first thing that is wrong:
/// an answer, a cell, the count, the growth, or the cells that the call touched.
///
/// Each exercise has a function that makes one, such as `checked_chained_table(options, script)`.
class CheckedTable {
 public:
  /// Is shown each call that passed.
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
  /// Changes a present key's value in its cell, behind the table's back. `find` must then give it.
  void alter(Key key, Value value);

  /// Makes the calls in order, and checks each.
  void run(const std::vector<Call>& calls, const Watcher& watch = {});

  /// For long runs: checks each answer, but the storage only at the end, and no call's method.
  std::vector<Observation> measure(const std::vector<Call>& calls);

  /// From now on, lets a call do more work than it has to.
  void excuse_cost() { checks_cost_ = false; }

  /// The table itself, for runs too long to check. Make no checked call once you have changed it.
  Table& unchecked() { return *table_; }

  /// How many keys the table should hold.
  std::size_t size() const { return model_.size(); }
  /// Its arrays now.
  const Layout& layout() const { return layout_; }
  /// What the last call did.
  const Activity& last_activity() const { return last_.activity; }
  /// What it is held to.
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
