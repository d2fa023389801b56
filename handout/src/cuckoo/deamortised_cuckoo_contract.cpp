#include <hashlab/cuckoo/deamortised_cuckoo_contract.hpp>
#include <hashlab/testing/walks.hpp>

#include "nest_contract.hpp"

namespace hashlab::checks {
namespace {

class DeamortisedContract : public NestContract {
 public:
  DeamortisedContract(std::size_t queue_size, TableOptions table_options, const HashScript& script)
      : NestContract(table_options, script,
                     {.rule_letters = "DC",
                      .description = text("two Slots arrays of one size, each with a function of ",
                                          "its own, and a queue of size ", queue_size),
                      .spare_cells = queue_size}) {}

  void check_method(const Step& step) override {
    NestContract::check_method(step);
    moves_due_.reset();
    if (!step.seen.activity.draws.empty()) return;
    const std::uint64_t moves = step.seen.activity.moves;
    require_moves_within(step, moves, options.eviction_limit + 1);
    if (!step.added()) return;
    moves_due_ = moves_to_empty_the_queue(step);
    backlog_.reset();
    if (moves_due_ && moves <= *moves_due_ && !keys_set_aside(step.after).empty()) {
      backlog_ = Backlog{step.after, *moves_due_ - moves};
    }
  }

 private:
  // While the table has this layout, at most `moves` moves are needed to empty the queue.
  struct Backlog {
    Layout layout;
    std::uint64_t moves = 0;
  };

  // Known while at most one walk is under way, and the keys that arrive keep clear of it.
  std::optional<std::uint64_t> moves_to_empty_the_queue(const Step& step) const {
    if (keys_set_aside(step.before).empty()) {
      const std::size_t cap = 2 * step.keys_before + 2;
      const std::size_t walk = longest_walk(step, cap);
      return walk <= cap ? std::optional<std::uint64_t>(walk) : std::nullopt;
    }
    if (!backlog_ || backlog_->layout != step.before || shares_a_nest(step)) return std::nullopt;
    return backlog_->moves + 1;
  }

  bool shares_a_nest(const Step& step) const {
    const std::vector<Probe> own = nests(step.before, step.call.key);
    for (const ArrayView& array : step.before) {
      for (const CellView& cell : array.cells) {
        const std::vector<Probe> other = nests(step.before, cell.key);
        if (other[0] == own[0] || other[1] == own[1]) return true;
      }
    }
    return false;
  }

  bool may_move_keys(const Step& step) const override {
    const bool erased = step.call.kind == Call::Kind::erase && step.was_present;
    return step.added() || (erased && !keys_set_aside(step.before).empty());
  }

  std::optional<Objection> objection_to_rehash(const Step& step) const override {
    const std::size_t keys = keys_set_aside(step.before).size();
    if (keys + 1 >= spare_cells()) return std::nullopt;
    return Objection{text("the queue held ", keys, " and has room for ", spare_cells()),
                     "Where does the nestless key go when the call has used up its moves? Is a "
                     "cell of the queue used again once its key has left?",
                     keys == 0};
  }

  void check_moves(const Step& step) const override {
    check_cells_touched(step);
    if (!step.added()) return;
    const std::uint64_t moves = step.seen.activity.moves;
    if (moves_due_ && moves > *moves_due_) {
      throw ContractViolation(
          text(step.name(), " made ", moves, " moves; expected at most ", *moves_due_,
               ", which is all that the unfinished walks had left (DC4)."),
          "When a walk is taken up again, does the queued key go to its other nest, or back to "
          "the one that it was evicted from?");
    }
    if (moves + 1 >= options.eviction_limit) return;
    for (const Key key : keys_set_aside(step.after)) {
      if (!can_be_placed(step.after, key)) continue;
      throw ContractViolation(
          text(step.name(), " stopped after ", moves, " of its ", options.eviction_limit,
               " moves; expected it to go on, as queued key ", key, " can be placed (DC4)."),
          "Who works on the keys that earlier calls left in the queue?");
    }
  }

  std::uint64_t most_moves_before_rehash(const Step& /*step*/) const override {
    return 2 * (options.eviction_limit + 1);
  }

  void check_cells_touched(const Step& step) const {
    std::size_t touched = 0;
    for (const ArrayView& array : step.before) {
      if (array.functions.empty()) continue;
      for (const Probe& probe : step.seen.activity.probes) touched += probe.array == array.id;
    }
    const std::size_t most = 2 * (options.eviction_limit + spare_cells() + 1);
    if (touched <= most) return;
    throw ContractViolation(text(step.name(), " touched ", touched,
                                 " cells of the tables; expected at most ", most, " (DC4)."),
                            "Reading takes time too. Do you follow a walk ahead of its moves?");
  }

  std::optional<Backlog> backlog_;
  std::optional<std::uint64_t> moves_due_;  // at the start of the latest call
};

}  // namespace

std::unique_ptr<TableContract> deamortised_cuckoo_contract(std::size_t queue_size,
                                                           TableOptions options,
                                                           const HashScript& script) {
  return std::make_unique<DeamortisedContract>(queue_size, options, script);
}

}  // namespace hashlab::checks
