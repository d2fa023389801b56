#include <hashlab/cuckoo/cuckoo_table_contract.hpp>

#include "nest_contract.hpp"

namespace hashlab::checks {
namespace {

class CuckooContract : public NestContract {
 public:
  CuckooContract(TableOptions table_options, const HashScript& script)
      : NestContract(table_options, script,
                     {"K", "two Slots arrays of one size, each with a function of its own"}) {}

 private:
  std::optional<Objection> objection_to_rehash(const Step& step) const override {
    const std::size_t limit = options.eviction_limit;
    const std::size_t walk = longest_walk(step, limit);
    if (walk >= limit) return std::nullopt;
    return Objection{text("at most ", walk, " moves place the key and the limit is ", limit),
                     "What makes you give up? Is it the caller's eviction_limit?",
                     rehashed_without_a_move(step)};
  }

  void check_moves(const Step& step) const override {
    if (!step.added()) return;
    require_moves_within(step, step.seen.activity.moves,
                         longest_walk(step, longest_allowed_walk()));
  }
};

}  // namespace

std::unique_ptr<TableContract> cuckoo_table_contract(TableOptions options,
                                                     const HashScript& script) {
  return std::make_unique<CuckooContract>(options, script);
}

}  // namespace hashlab::checks
