#include <algorithm>
#include <hashlab/probing/probing_table_contract.hpp>
#include <numeric>

#include "../story/clues.hpp"

namespace hashlab::checks {
namespace {

std::size_t tombstones(const ArrayView& cells) {
  return static_cast<std::size_t>(std::count_if(cells.cells.begin(), cells.cells.end(),
                                                [](const CellView& cell) { return cell.erased; }));
}

// P5. The formula is the solution's own, so its steps are learnt from the probes.
class StepRecord {
 public:
  void add(const Step& call, std::uint64_t g_value, std::uint64_t step) {
    const ArrayView& cells = call.before[0];
    const std::uint64_t range = cells.functions[1].range;
    if (shape_ != std::pair(cells.size, range)) {
      shape_ = {cells.size, range};
      steps_.clear();
      served_.clear();
    }
    if (std::gcd(step, cells.size) != 1) {
      throw ContractViolation(text(call.name(), " took a step of ", step, " in ", cells.size,
                                   " cells; expected a step that is coprime to m (P5)."),
                              "How many cells does this step reach before it comes back?");
    }
    const auto [known, is_new] = steps_.try_emplace(g_value, step);
    if (known->second != step) {
      throw ContractViolation(
          text(call.name(), " took a step of ", step, " with g(k) = ", g_value, "; expected ",
               known->second, ", as for that value of g before (P5)."),
          "Is the step made from second_hash() and m alone, in the same way in every call?");
    }
    if (is_new) check_spread(cells.size, range, step);
  }

 private:
  void check_spread(std::uint64_t m, std::uint64_t range, std::uint64_t step) {
    // If the range is vast, a quarter of it is never seen. But under P5, so many random values of g
    // share one step with a chance below 4^-31.
    constexpr std::uint64_t beyond_chance = 32;
    const std::uint64_t values = ++served_[step];
    if (m < 16 || (4 * values <= range && (values < beyond_chance || served_.size() > 1))) return;
    throw ContractViolation(
        text("A step of ", step, " serves ", values, " of the ", steps_.size(),
             " values of g seen so far, whose range is ", range,
             "; expected no step to serve over a quarter of the range (P5)."),
        "If keys with one home share their step, how does this differ from linear probing?");
  }

  std::pair<std::uint64_t, std::uint64_t> shape_;
  std::map<std::uint64_t, std::uint64_t> steps_;   // by value of g
  std::map<std::uint64_t, std::uint64_t> served_;  // by step
};

class ProbingContract : public TableContract {
 public:
  ProbingContract(ProbeSequence sequence, TableOptions table_options, const HashScript& script)
      : TableContract(table_options, script), sequence_(sequence) {}

  void check_shape(const Layout& layout) const override {
    require_arrays(layout, Storage::slots, 1, 1, "one Slots array with a function (P1)");
    const ArrayView& cells = layout[0];
    if (is_double() &&
        (cells.functions.size() < 2 || cells.functions[0].draw == cells.functions[1].draw)) {
      note_array(cells);
      throw ContractViolation("the array has no second function of its own; expected g (P1).",
                              "Where does the step of double hashing come from?");
    }
    if (sequence_ == ProbeSequence::quadratic && !is_prime(cells.size)) {
      note_array(cells);
      throw ContractViolation(text("the table has ", cells.size, " cells; expected a prime (P4)."),
                              "How many cells does h + i^2 reach in a table of this size?");
    }
  }

  void check_placement(const Layout& layout) const override {
    // With double hashing, the next search for the key shows its step and tests its place.
    if (is_double()) return;
    const ArrayView& cells = layout[0];
    for (const CellView& cell : cells.cells) {
      if (cell.erased) continue;
      const auto path = probe_path(cells, sequence_, hash(cells, cell.key), 0, cell.key);
      if (path.back() == cell.index) continue;
      note_misplaced(cell, Probe{cells.id, path.back()});
      throw ContractViolation(
          text("key ", cell.key, " is in cell ", cell.index, ", but a search for it visits ",
               list_of(path), " and ends there (P2)."),
          "Was the key put on its own probe sequence? Has a cell before it been emptied since?");
    }
  }

  void check_method(const Step& step) override {
    if (purged(step) || may_close_the_gap(step)) return;
    const ArrayView& cells = step.before[0];
    const std::optional<std::uint64_t> stride = step_taken(step.seen.activity, cells.size);
    const std::vector<std::uint64_t> probes = cells_in(step.seen.activity.probes);
    const std::vector<std::uint64_t> path = path_for(step, std::nullopt);
    // Going on past the end of the path is a matter of cost.
    const auto [made, due] = std::mismatch(probes.begin(), probes.end(), path.begin(), path.end());
    if (made != probes.end() && due != path.end()) {
      note_probe({cells.id, *made});
      throw ContractViolation(
          text(step.name(), " probed cells ", list_of(probes), "; expected them in the order ",
               list_of(path), " (P3)."),
          "Which cell does attempt i try, counting from the home cell and from i = 0?");
    }
    if (is_double() && stride) steps_.add(step, hash(cells, step.call.key, 1), *stride);
    if (is_double() && step.added()) check_newcomer(step, path);
  }

  void check_cost(const Step& step) const override {
    if (step.added()) check_tombstones(step);
    if (purged(step)) return;
    if (may_close_the_gap(step)) return require_only(step, run_round(step), "P3");
    const bool finds = step.call.kind == Call::Kind::find;
    const auto path = path_for(step, finds ? std::optional(step.call.key) : std::nullopt);
    if (step.seen.activity.probes.size() <= path.size()) return;
    note_probe(step.seen.activity.probes[path.size()]);
    throw ContractViolation(
        text(step.name(), " probed cells ", list_of(cells_in(step.seen.activity.probes)),
             "; expected it to stop after ", list_of(path), " (P3)."),
        finds && step.was_present ? "What is left to look for once the key has been found?"
                                  : "Can a key lie beyond an empty cell of its sequence?");
  }

  Room room(const Layout& layout, std::size_t keys, Key key) const override {
    Room room = TableContract::room(layout, keys, key);
    if (!options.grow && keys + 1 == options.capacity) room.may_refuse = true;  // P7
    return room;
  }

 private:
  bool is_double() const { return sequence_ == ProbeSequence::double_hashing; }

  bool may_close_the_gap(const Step& step) const {
    return sequence_ == ProbeSequence::linear && step.call.kind == Call::Kind::erase &&
           step.was_present;
  }

  // The run of cells in use that holds the key's home, and the empty cell at each end of it.
  std::vector<Probe> run_round(const Step& step) const {
    const ArrayView& cells = step.before[0];
    std::vector<Probe> run;
    for (const std::uint64_t direction : {std::uint64_t{1}, cells.size - 1}) {
      std::uint64_t cell = hash(cells, step.call.key);
      for (std::uint64_t i = 0; i < cells.size; ++i, cell = (cell + direction) % cells.size) {
        if (direction == 1 || i > 0) run.push_back({cells.id, cell});
        if (cells.at(cell) == nullptr) break;
      }
    }
    return run;
  }

  // Whether the call cleared out the tombstones: by a rebuild, or in place with the same array and
  // functions.
  static bool purged(const Step& step) {
    if (step.call.kind == Call::Kind::find) return false;
    const std::uint64_t all = std::min<std::uint64_t>(step.before[0].size, Activity::listed_probes);
    const bool had_any = tombstones(step.before[0]) > 0 || step.seen.answer.erased;
    return step.rebuilt() ||
           (had_any && tombstones(step.after[0]) == 0 && step.seen.activity.probes.size() >= all);
  }

  std::vector<std::uint64_t> path_for(const Step& step, std::optional<Key> stop_at_key) const {
    const ArrayView& cells = step.before[0];
    return probe_path(cells, sequence_, hash(cells, step.call.key),
                      step_taken(step.seen.activity, cells.size).value_or(0), stop_at_key);
  }

  static void check_newcomer(const Step& step, const std::vector<std::uint64_t>& path) {
    const std::uint64_t cell = cell_of(step.after, step.call.key).value().cell;
    if (std::find(path.begin(), path.end(), cell) != path.end()) return;
    throw ContractViolation(
        text(step.name(), " used cell ", cell, "; expected one of ", list_of(path), " (P2)."),
        "Would a search get past the empty cell before it?");
  }

  void check_tombstones(const Step& step) const {
    const ArrayView& cells = step.after[0];
    const auto most = static_cast<std::size_t>(1 + static_cast<double>(cells.size) *
                                                       std::max(0.5, options.max_load));
    if (tombstones(cells) <= most) return;
    throw ContractViolation(text("After ", step.name(), ", ", tombstones(cells), " of ", cells.size,
                                 " cells are tombstones; expected at most ", most, " (P6)."),
                            "What does a miss cost once no cell is empty? When do you purge?");
  }

  ProbeSequence sequence_;
  StepRecord steps_;
};

}  // namespace

std::optional<std::uint64_t> step_taken(const Activity& activity, std::uint64_t m) {
  if (activity.probes.size() < 2) return std::nullopt;
  return (activity.probes[1].cell % m + m - activity.probes[0].cell % m) % m;
}

std::vector<std::uint64_t> probe_path(const ArrayView& cells, ProbeSequence sequence,
                                      std::uint64_t home, std::uint64_t step,
                                      std::optional<Key> stop_at_key) {
  const std::uint64_t m = cells.size;
  const bool squares = sequence == ProbeSequence::quadratic;
  if (sequence == ProbeSequence::linear) step = 1;
  // After this many attempts the cells repeat.
  const std::uint64_t reach = squares ? m / 2 + 1 : m / std::gcd(step, m);
  std::vector<std::uint64_t> path;
  for (std::uint64_t i = 0; i < reach; ++i) {
    path.push_back((home + i * (squares ? i : step)) % m);
    const CellView* cell = cells.at(path.back());
    if (cell == nullptr || (!cell->erased && cell->key == stop_at_key)) break;
  }
  return path;
}

std::unique_ptr<TableContract> probing_table_contract(ProbeSequence sequence, TableOptions options,
                                                      const HashScript& script) {
  return std::make_unique<ProbingContract>(sequence, options, script);
}

}  // namespace hashlab::checks
