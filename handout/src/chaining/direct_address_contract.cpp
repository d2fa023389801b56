#include <hashlab/chaining/direct_address_contract.hpp>

#include "../story/clues.hpp"

namespace hashlab::checks {
namespace {

class DirectAddressContract : public TableContract {
 public:
  explicit DirectAddressContract(std::size_t universe)
      : TableContract({.capacity = universe, .max_load = 1, .grow = false}, {}) {}

  void check_shape(const Layout& layout) const override {
    const std::string rule = text("one Slots array of ", options.capacity, " cells (D1)");
    require_arrays(layout, Storage::slots, options.capacity > 0 ? 1 : 0, 0, rule);
    if (layout.empty() || layout[0].size == options.capacity) return;
    throw ContractViolation(text("the array has ", layout[0].size, " cells; expected ", rule, "."),
                            "Which is the largest key of the universe?");
  }

  void check_placement(const Layout& layout) const override {
    if (layout.empty()) return;
    for (const CellView& cell : layout[0].cells) {
      if (cell.erased || cell.key == cell.index) continue;
      note_misplaced(cell);
      throw ContractViolation(text("key ", cell.key, " is in cell ", cell.index, "; expected cell ",
                                   cell.key, " (D2)."),
                              "What is a key's address in this table?");
    }
  }

  void check_method(const Step& step) override {
    std::vector<Probe> own;
    if (step.call.key < options.capacity) own.push_back({step.before[0].id, step.call.key});
    require_only(step, own, "D2");
  }

  // Touching one cell is all the cost that there can be.
  void check_cost(const Step& /*step*/) const override {}

  Room room(const Layout& /*layout*/, std::size_t /*keys*/, Key key) const override {
    const bool inside = key < options.capacity;
    return {inside, !inside, text("the universe is the keys below ", options.capacity, " (D3)")};
  }
};

}  // namespace

std::unique_ptr<TableContract> direct_address_contract(std::size_t universe) {
  return std::make_unique<DirectAddressContract>(universe);
}

}  // namespace hashlab::checks
