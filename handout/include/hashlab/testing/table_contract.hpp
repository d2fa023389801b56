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

/// The cells of all arrays that have a function: what the load is measured over.
std::uint64_t hashed_cells(const Layout& layout);

/// One call, with the table's own arrays before and after it.
struct Step {
  const Call& call;          ///< What was asked.
  const Observation& seen;   ///< What came of it.
  const Layout& before;      ///< The arrays before.
  const Layout& after;       ///< The arrays after.
  std::size_t keys_before;   ///< How many keys the table held.
  bool was_present;          ///< Whether the call's key was one of them.
  std::uint64_t insertions;  ///< The calls of insert since the last draw, this one included.

  /// The call, for a message.
  std::string name() const { return call_text(call); }
  /// Whether it put a new key in the table.
  bool added() const;
  /// Whether the hashed arrays are now larger.
  bool grew() const { return hashed_cells(after) > hashed_cells(before); }
  /// Whether they are now larger or smaller.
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

/// An exercise's own invariants. CheckedTable checks those of Table, and calls these for the rest.
///
/// Each check throws ContractViolation. All but check_shape() may rely on the shape.
class TableContract {
 public:
  /// For a table that was made with these options, from a source with this script.
  TableContract(TableOptions table_options, const HashScript& script);
  virtual ~TableContract() = default;

  /// Which arrays there are, and their functions. Its message continues "After insert(1, 2), ".
  virtual void check_shape(const Layout& layout) const = 0;

  /// Whether each key is where it may be. Its message continues in the same way.
  virtual void check_placement(const Layout& layout) const = 0;

  /// Whether the call went about it as the named algorithm does.
  virtual void check_method(const Step& step) = 0;

  /// Whether the call did no more than it had to.
  virtual void check_cost(const Step& step) const = 0;

  /// T3 and T4, for an absent key and a table that holds `keys` keys.
  virtual Room room(const Layout& layout, std::size_t keys, Key key) const;

  /// Whether this call had a reason to grow besides the load.
  virtual bool may_grow_early(const Step& step) const;

  /// The value at `key` of an array's first or second function.
  std::uint64_t hash(const ArrayView& array, Key key, std::size_t which = 0) const;

  /// Whether the table's own source gave this function.
  bool is_from_source(const FunctionId& id) const { return id.source == source_digest_; }

  /// How many draws the script has a rule of their own for.
  std::size_t scripted_draws() const { return source_.script().first.size(); }

  const TableOptions options;  ///< What the table was made with.

 protected:
  /// For check_shape(): there are `count` arrays of one size, and the first `functions` functions
  /// of each choose its cells. `rule` names the invariant, and says what it asks for.
  static void require_arrays(const Layout& layout, Storage storage, std::size_t count,
                             std::size_t functions, const std::string& rule);

  /// For check_placement().
  static void require_no_tombstones(const Layout& layout, const std::string& rule);

  /// For check_method(): the call touched no cell but these, which `rule` describes.
  static void require_only(const Step& step, const std::vector<Probe>& allowed,
                           const std::string& rule);

 private:
  HashSource source_;
  std::uint64_t source_digest_;
  mutable std::map<std::pair<std::uint64_t, std::uint64_t>, HashFunction> functions_;
};

}  // namespace hashlab::checks
