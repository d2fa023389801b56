#pragma once

// What the checkers of all cuckoo tables share. Their contracts are numbered alike: 1 the storage,
// 2 where keys may be, 3 what a lookup touches, 4 how a key comes in, 5 what a rehash does, and
// 6 when there may be one.

#include <hashlab/testing/table_contract.hpp>

namespace hashlab::checks {

struct NestStorage {
  std::string rule_letters;
  std::string description;
  std::size_t tables = 2;
  std::size_t functions_each = 1;
  std::size_t spare_cells = 0;  // in one more array, which has no function
};

class NestContract : public TableContract {
 public:
  NestContract(TableOptions table_options, const HashScript& script, NestStorage storage);

  void check_shape(const Layout& layout) const override;
  void check_placement(const Layout& layout) const override;
  void check_method(const Step& step) override;
  void check_cost(const Step& step) const override;
  // A table may grow whenever it may rehash.
  bool may_grow_early(const Step& step) const override;

 protected:
  // Why a call that adds a key had no need to rehash.
  struct Objection {
    std::string reason;
    std::string hint;
    // If set, the rehash shows that this is not cuckoo hashing at all. It then fails even in a
    // check that does not judge cost.
    bool is_basic = false;
  };

  virtual std::optional<Objection> objection_to_rehash(const Step& step) const = 0;
  // For a call that drew no function.
  virtual void check_moves(const Step& step) const = 0;
  // A solution may undo its walk before it rehashes.
  virtual std::uint64_t most_moves_before_rehash(const Step& step) const;
  // Whether the call may touch more than its key's nests and the spare cells.
  virtual bool may_move_keys(const Step& step) const { return step.added(); }

  std::size_t longest_allowed_walk() const;
  std::string rule(int number) const { return text(storage_.rule_letters, number); }
  std::size_t spare_cells() const { return storage_.spare_cells; }
  std::vector<Probe> nests(const Layout& layout, Key key) const;
  bool has_free_nest(const Step& step) const;
  static bool rehashed_without_a_move(const Step& step);

  // These three are for two tables. Of the walks that the call's key could start, the longer one.
  std::size_t longest_walk(const Step& step, std::size_t cap) const;
  // Why the call's walk cannot have reached the eviction limit. Nothing if it may have.
  std::optional<Objection> objection_to_giving_up(const Step& step) const;
  // Whether any number of moves would find a cell for a key that has none.
  bool can_be_placed(const Layout& layout, Key key) const;

  void require_moves_within(const Step& step, std::uint64_t moves, std::uint64_t most) const;

 private:
  std::vector<FunctionId> functions_of(const Layout& layout) const;
  // After m^2 insertions under the same functions, a table may rehash for no other reason.
  bool may_rehash_for_age(const Step& step) const;
  void check_spare_array(const Layout& spare, const std::string& expected) const;
  void check_functions_are_new(const Step& step) const;
  void refuse_rehash(const Step& step, const Objection& objection) const;

  NestStorage storage_;
};

}  // namespace hashlab::checks
