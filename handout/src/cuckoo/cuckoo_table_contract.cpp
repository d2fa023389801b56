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
    std::optional<Objection> objection = objection_to_giving_up(step);
    if (objection) objection->is_basic = rehashed_without_a_move(step);
    return objection;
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
