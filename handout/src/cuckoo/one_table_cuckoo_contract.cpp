#include <algorithm>
#include <hashlab/cuckoo/one_table_cuckoo_contract.hpp>
#include <set>

#include "nest_contract.hpp"

namespace hashlab::checks {
namespace {

struct OneTableWalk {
  std::size_t moves = 0;
  bool ends = false;  // in a free cell, with no key evicted twice
  bool evicts_new_key = false;
};

OneTableWalk walk_from(const TableContract& contract, const ArrayView& cells, Key key,
                       std::uint64_t index) {
  OneTableWalk walk;
  std::map<std::uint64_t, Key> changed;
  std::set<Key> evicted;
  for (Key nestless = key;;) {
    ++walk.moves;
    const CellView* cell = cells.at(index);
    walk.ends = cell == nullptr;
    if (walk.ends) return walk;
    std::swap(nestless, changed.try_emplace(index, cell->key).first->second);
    walk.evicts_new_key |= nestless == key;
    if (!evicted.insert(nestless).second) return walk;
    index = contract.hash(cells, nestless, contract.hash(cells, nestless) == index ? 1 : 0);
  }
}

class OneTableContract : public NestContract {
 public:
  OneTableContract(TableOptions table_options, const HashScript& script)
      : NestContract(table_options, script,
                     {"O", "one Slots array with two different functions", 1, 2}) {}

 private:
  InsertionOutlook outlook(const Step& step) const {
    return outlook_for(*this, step.before[0], step.call.key);
  }

  std::optional<Objection> objection_to_rehash(const Step& step) const override {
    if (has_free_nest(step)) {
      return Objection{"the key had a free nest", "Do you look at both nests before you evict?"};
    }
    if (outlook(step).may_rehash) return std::nullopt;
    return Objection{"no key is evicted twice, whichever nest the new one takes",
                     "What makes you give up? Does each insertion start with no key marked?",
                     rehashed_without_a_move(step)};
  }

  void check_moves(const Step& step) const override {
    if (!step.added()) return;
    const InsertionOutlook ahead = outlook(step);
    const std::uint64_t moves = step.seen.activity.moves;
    if (moves <= ahead.most_moves) return;
    throw ContractViolation(
        text(step.name(), " made ", moves, " moves; expected at most ", ahead.most_moves, " (O4)."),
        has_free_nest(step) ? "One of its nests was free. Do you look at both before you evict?"
                            : "Does each evicted key go to its other nest, and none go twice?");
  }

  // Each key is evicted once, and one twice.
  std::uint64_t most_moves_before_rehash(const Step& step) const override {
    return 2 * (step.keys_before + 2);
  }
};

}  // namespace

InsertionOutlook outlook_for(const TableContract& contract, const ArrayView& cells, Key key) {
  InsertionOutlook outlook{.must_rehash = true, .fewest_moves = SIZE_MAX};
  for (const std::size_t which : {0U, 1U}) {
    const OneTableWalk walk = walk_from(contract, cells, key, contract.hash(cells, key, which));
    if (walk.ends && walk.moves == 1) return {.fewest_moves = 1, .most_moves = 1};
    outlook.may_rehash |= !walk.ends || walk.evicts_new_key;
    if (!walk.ends) continue;
    outlook.must_rehash = false;
    outlook.fewest_moves = std::min(outlook.fewest_moves, walk.moves);
    outlook.most_moves = std::max(outlook.most_moves, walk.moves);
  }
  return outlook;
}

std::unique_ptr<TableContract> one_table_cuckoo_contract(TableOptions options,
                                                         const HashScript& script) {
  return std::make_unique<OneTableContract>(options, script);
}

}  // namespace hashlab::checks
