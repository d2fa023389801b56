#include <hashlab/cuckoo/stash_cuckoo_contract.hpp>
#include <hashlab/testing/walks.hpp>

#include "nest_contract.hpp"

namespace hashlab::checks {
namespace {

class StashContract : public NestContract {
 public:
  StashContract(std::size_t stash_size, TableOptions table_options, const HashScript& script)
      : NestContract(table_options, script,
                     {.rule_letters = "SC",
                      .description = text("two Slots arrays of one size, each with a function of ",
                                          "its own, and a stash of size ", stash_size),
                      .spare_cells = stash_size}) {}

  void check_cost(const Step& step) const override {
    NestContract::check_cost(step);
    // Under so high a limit, no walk that could end is cut short.
    if (step.seen.activity.draws.empty() || options.eviction_limit < 2 * step.keys_before + 4) {
      return;
    }
    for (const Key key : keys_set_aside(step.after)) {
      if (!can_be_placed(step.after, key)) continue;
      throw ContractViolation(text(step.name(), " rehashed and left key ", key, " in the stash; ",
                                   "expected it in a nest, as there is room for it (SC5)."),
                              "Does a rehash empty the stash, and give its keys a walk too?");
    }
  }

 private:
  static std::size_t stashed(const Layout& layout) { return keys_set_aside(layout).size(); }

  bool may_move_keys(const Step& step) const override {
    const bool erased = step.call.kind == Call::Kind::erase && step.was_present;
    return step.added() || (erased && stashed(step.before) > 0);
  }

  std::optional<Objection> objection_to_rehash(const Step& step) const override {
    const std::size_t keys = stashed(step.before);
    if (keys == spare_cells()) return objection_to_giving_up(step);
    return Objection{text("the stash held ", keys, " and has room for ", spare_cells()),
                     "Does the nestless key find any free cell of the stash, also one that an "
                     "erasure has freed?",
                     keys == 0};
  }

  void check_moves(const Step& step) const override {
    if (!may_move_keys(step)) return;
    const std::size_t retries = stashed(step.before);
    const std::optional<Objection> objection = objection_to_giving_up(step);
    const bool gained = stashed(step.after) > retries;
    if (gained && objection) {
      throw ContractViolation(text(step.name(), " put a key in the stash; expected none, as ",
                                   objection->reason, " (SC4)."),
                              objection->hint);
    }
    // A walk that fails may be undone.
    const std::uint64_t failed_walk = NestContract::most_moves_before_rehash(step);
    std::uint64_t own = step.added() ? longest_walk(step, longest_allowed_walk()) : 0;
    if (!objection && (gained || retries > 0)) own = failed_walk;
    require_moves_within(step, step.seen.activity.moves, own + retries * failed_walk);
  }

  std::uint64_t most_moves_before_rehash(const Step& step) const override {
    return (1 + stashed(step.before)) * NestContract::most_moves_before_rehash(step);
  }
};

}  // namespace

std::unique_ptr<TableContract> stash_cuckoo_contract(std::size_t stash_size, TableOptions options,
                                                     const HashScript& script) {
  return std::make_unique<StashContract>(stash_size, options, script);
}

}  // namespace hashlab::checks
