#include <hashlab/cuckoo/d_ary_cuckoo_contract.hpp>
#include <set>
#include <utility>

#include "nest_contract.hpp"

namespace hashlab::checks {
namespace {

class DAryContract : public NestContract {
 public:
  DAryContract(std::size_t d, TableOptions table_options, const HashScript& script)
      : NestContract(
            table_options, script,
            {"DA", text(d, " Slots arrays of one size, each with a function of its own"), d}) {}

 private:
  // The fewest moves that bring the call's key in, if that is under the limit.
  std::optional<std::size_t> short_chain(const Step& step) const {
    std::set<Key> reached{step.call.key};
    std::vector<Key> movers{step.call.key};
    for (std::size_t moves = 1; moves < options.eviction_limit && !movers.empty(); ++moves) {
      for (const Key key : std::exchange(movers, {})) {
        for (const ArrayView& array : step.before) {
          const CellView* cell = array.at(hash(array, key));
          if (cell == nullptr) return moves;
          if (reached.insert(cell->key).second) movers.push_back(cell->key);
        }
      }
    }
    return std::nullopt;
  }

  std::optional<Objection> objection_to_rehash(const Step& step) const override {
    if (has_free_nest(step)) {
      return Objection{"the key had a free nest", "Does an insertion use all d arrays?", true};
    }
    const std::vector<Draw>& draws = step.seen.activity.draws;
    if (!draws.empty() && draws[0].moves_before + 1 >= options.eviction_limit) return std::nullopt;
    const std::optional<std::size_t> moves = short_chain(step);
    if (!moves) return std::nullopt;
    return Objection{text("a chain of ", *moves, " moves places the key and the limit is ",
                          options.eviction_limit),
                     "Does your search try every nest of every key that it reaches, or your walk "
                     "go on for as many moves as the limit?"};
  }

  // A random walk may have a cap of its own, above the limit.
  void check_moves(const Step& /*step*/) const override {}
  std::uint64_t most_moves_before_rehash(const Step& /*step*/) const override { return UINT64_MAX; }
};

}  // namespace

std::unique_ptr<TableContract> d_ary_cuckoo_contract(std::size_t d, TableOptions options,
                                                     const HashScript& script) {
  return std::make_unique<DAryContract>(d, options, script);
}

}  // namespace hashlab::checks
