/// @file
/// The part of a table's contract that differs from one exercise to the next.
#pragma once

#include <hashlab/testing/observe.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/violation.hpp>
#include <map>

namespace hashlab::checks {

/// The call as it is written in C++, such as `insert(3, 30)`.
std::string call_text(const Call& call);

/// The first cell that holds `key`, if any does.
std::optional<Probe> cell_of(const Layout& layout, Key key);

/// The total number of cells in all arrays that have a hash function. The load is the number of
/// keys divided by this number.
std::uint64_t hashed_cells(const Layout& layout);

/// One call, with the table's own arrays before and after it.
struct Step {
  const Call& call;          ///< The call that was made.
  const Observation& seen;   ///< What it returned and did.
  const Layout& before;      ///< The arrays before.
  const Layout& after;       ///< The arrays after.
  std::size_t keys_before;   ///< How many keys the table held.
  bool was_present;          ///< Whether the call's key was one of them.
  std::uint64_t insertions;  ///< The calls of insert since the last draw, this one included.

  /// The call as text, for use in a message.
  std::string name() const { return call_text(call); }
  /// Whether it put a new key in the table.
  bool added() const;
  /// Whether the hashed arrays are now larger.
  bool grew() const { return hashed_cells(after) > hashed_cells(before); }
  /// Whether the hashed arrays have changed in size.
  bool resized() const { return hashed_cells(after) != hashed_cells(before); }
  /// Whether it drew a function or replaced an array.
  bool rebuilt() const;
};

/// What a table may do with a new key.
struct Room {
  bool may_add = true;      ///< It may add the key.
  bool may_refuse = false;  ///< It may refuse the key.
  std::string reason = {};  ///< Why, for a message.
};

/// The rules of one exercise. CheckedTable checks the rules of Table itself, and calls this class
/// for the others.
///
/// Each check throws ContractViolation if a rule is broken. The other checks may assume that
/// check_shape() has passed.
class TableContract {
 public:
  /// For a table that was made with these options, from a source with this script.
  TableContract(TableOptions table_options, const HashScript& script);
  virtual ~TableContract() = default;

  /// Checks which arrays exist, and their hash functions. Write the error message so that it can
  /// follow words such as "After insert(1, 2), ".
  virtual void check_shape(const Layout& layout) const = 0;

  /// Checks that each key is in a cell where it is allowed to be. Write the error message as for
  /// check_shape().
  virtual void check_placement(const Layout& layout) const = 0;

  /// Checks that the call followed the exercise's algorithm.
  virtual void check_method(const Step& step) = 0;

  /// Checks that the call did no more work than it needed to.
  virtual void check_cost(const Step& step) const = 0;

  /// Whether a table that holds `keys` keys may add or refuse the absent key `key`, under T3 and
  /// T4.
  virtual Room room(const Layout& layout, std::size_t keys, Key key) const;

  /// Whether this call had a reason to grow the table, other than the load.
  virtual bool may_grow_early(const Step& step) const;

  /// The hash value of `key` under the array's first function, or its second if `which` is 1.
  std::uint64_t hash(const ArrayView& array, Key key, std::size_t which = 0) const;

  /// Whether the table's own source gave this function.
  bool is_from_source(const FunctionId& id) const { return id.source == source_digest_; }

  /// The number of draws that have their own rule in the script.
  std::size_t scripted_draws() const { return source_.script().first.size(); }

  const TableOptions options;  ///< What the table was made with.

 protected:
  /// For check_shape(): requires `count` arrays of the same size. In each array, the first
  /// `functions` hash functions must have the array's size as their range. `rule` is text for the
  /// message: it names the rule and says what the rule requires.
  static void require_arrays(const Layout& layout, Storage storage, std::size_t count,
                             std::size_t functions, const std::string& rule);

  /// For check_placement(): requires that no cell holds a tombstone.
  static void require_no_tombstones(const Layout& layout, const std::string& rule);

  /// For check_method(): requires that the call touched only the cells in `allowed`. `rule` names
  /// the rule in the message.
  static void require_only(const Step& step, const std::vector<Probe>& allowed,
                           const std::string& rule);

 private:
  HashSource source_;
  std::uint64_t source_digest_;
  mutable std::map<std::pair<std::uint64_t, std::uint64_t>, HashFunction> functions_;
};

}  // namespace hashlab::checks
