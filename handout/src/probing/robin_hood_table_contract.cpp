#include <hashlab/probing/robin_hood_table_contract.hpp>

#include "../story/clues.hpp"

namespace hashlab::checks {
namespace {

std::uint64_t distance_from_home(const TableContract& contract, const ArrayView& cells,
                                 const CellView& cell) {
  return (cell.index + cells.size - contract.hash(cells, cell.key)) % cells.size;
}

class RobinHoodContract : public TableContract {
 public:
  using TableContract::TableContract;

  void check_shape(const Layout& layout) const override {
    require_arrays(layout, Storage::slots, 1, 1, "one Slots array with a function (R1)");
  }

  void check_placement(const Layout& layout) const override {
    require_no_tombstones(layout, "R3");
    for (const CellView& cell : layout[0].cells) check_neighbour(layout[0], cell);
  }

  void check_method(const Step& step) override {
    if (step.resized()) return;
    if (step.after[0].functions != step.before[0].functions) {
      throw ContractViolation(
          text(step.name(), " changed the function but not the size; expected h to stay (R1)."),
          "With no tombstones to purge, when does this table need rebuilding?");
    }
    const std::vector<Probe>& probes = step.seen.activity.probes;
    const std::uint64_t home = hash(step.before[0], step.call.key);
    if (probes.empty() || probes.front().cell == home) return;
    note_probe(probes.front());
    throw ContractViolation(text(step.name(), " started at cell ", probes.front().cell,
                                 "; expected its home, cell ", home, " (R4)."),
                            "Which is the first cell that can hold this key?");
  }

  void check_cost(const Step& step) const override {
    if (step.resized()) return;
    const ArrayView& cells = step.before[0];
    std::vector<Probe> run;
    for (std::uint64_t i = hash(cells, step.call.key); run.size() < cells.size; ++i) {
      run.push_back({cells.id, i % cells.size});
      if (cells.at(i % cells.size) == nullptr) break;
    }
    require_only(step, run, "R4");

    if (step.call.kind != Call::Kind::find) return;
    const std::vector<std::uint64_t> path = robin_hood_path(*this, cells, step.call.key);
    if (step.seen.activity.probes.size() <= path.size()) return;
    note_probe(step.seen.activity.probes[path.size()]);
    throw ContractViolation(
        text(step.name(), " probed cells ", list_of(cells_in(step.seen.activity.probes)),
             "; expected it to stop after ", list_of(path), " (R5)."),
        step.was_present
            ? "What is left to look for once the key has been found?"
            : text("Had this key been inserted, would it have gone past cell ", path.back(), "?"));
  }

  Room room(const Layout& layout, std::size_t keys, Key key) const override {
    Room usual = TableContract::room(layout, keys, key);
    usual.may_refuse = usual.may_refuse || (!options.grow && keys + 1 == options.capacity);  // R6
    return usual;
  }

 private:
  void check_neighbour(const ArrayView& cells, const CellView& cell) const {
    const std::uint64_t distance = distance_from_home(*this, cells, cell);
    if (distance == 0) return;
    const std::string where = text("key ", cell.key, " is in cell ", cell.index, " at distance ",
                                   distance, ", but the cell before it ");
    const std::uint64_t previous = (cell.index + cells.size - 1) % cells.size;
    const CellView* before = cells.at(previous);
    if (before == nullptr) {
      note_misplaced(cell, Probe{cells.id, previous});
      throw ContractViolation(where + "is empty; expected a key there (R2).",
                              "Would a search get across that gap? Which keys should move back "
                              "after an erasure, also round the end of the array?");
    }
    const std::uint64_t nearer = distance_from_home(*this, cells, *before);
    if (nearer + 1 >= distance) return;
    note_misplaced(cell);
    throw ContractViolation(
        text(where, "holds key ", before->key, " at distance ", nearer, "; expected at least ",
             distance - 1, " (R2)."),
        "Which of the two would be further from home in that cell? Is each distance that of the "
        "key in hand, and right when a run wraps round?");
  }
};

}  // namespace

std::vector<std::uint64_t> robin_hood_path(const TableContract& contract, const ArrayView& cells,
                                           Key key) {
  const std::uint64_t home = contract.hash(cells, key);
  std::vector<std::uint64_t> path;
  for (std::uint64_t distance = 0; distance < cells.size; ++distance) {
    path.push_back((home + distance) % cells.size);
    const CellView* met = cells.at(path.back());
    if (met == nullptr || met->key == key || distance_from_home(contract, cells, *met) < distance) {
      break;
    }
  }
  return path;
}

std::unique_ptr<TableContract> robin_hood_table_contract(TableOptions options,
                                                         const HashScript& script) {
  return std::make_unique<RobinHoodContract>(options, script);
}

}  // namespace hashlab::checks
