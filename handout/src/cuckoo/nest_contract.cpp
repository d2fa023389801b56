#include "nest_contract.hpp"

#include <algorithm>
#include <hashlab/testing/walks.hpp>
#include <iterator>

#include "../story/clues.hpp"

namespace hashlab::checks {

NestContract::NestContract(TableOptions table_options, const HashScript& script,
                           NestStorage storage)
    : TableContract(table_options, script), storage_(std::move(storage)) {}

void NestContract::check_shape(const Layout& layout) const {
  const std::string expected = text(storage_.description, " (", rule(1), ")");
  if (spare_cells() == 0) {
    require_arrays(layout, Storage::slots, storage_.tables, storage_.functions_each, expected);
  } else {
    Layout tables;
    Layout spare;
    for (const ArrayView& array : layout) {
      (array.functions.empty() ? spare : tables).push_back(array);
    }
    // This call is only for its message about the wrong number of arrays.
    if (layout.size() != storage_.tables + 1) {
      require_arrays(layout, Storage::slots, storage_.tables + 1, 0, expected);
    }
    check_spare_array(spare, expected);
    require_arrays(tables, Storage::slots, storage_.tables, storage_.functions_each, expected);
  }
  const std::vector<FunctionId> functions = functions_of(layout);
  for (const FunctionId& id : functions) {
    if (std::count(functions.begin(), functions.end(), id) == 1) continue;
    note_array(layout.back());
    throw ContractViolation("the same function is used twice; expected " + expected + ".",
                            "If two keys collide under one, where does the other send them?");
  }
}

void NestContract::check_placement(const Layout& layout) const {
  require_no_tombstones(layout, rule(2));
  for (const ArrayView& array : layout) {
    if (array.functions.empty()) continue;
    for (const CellView& cell : array.cells) {
      const std::uint64_t first = hash(array, cell.key);
      if (cell.index == first) continue;
      const std::uint64_t last = hash(array, cell.key, storage_.functions_each - 1);
      if (cell.index == last) continue;
      note_misplaced(cell);
      throw ContractViolation(
          text("key ", cell.key, " is in cell ", cell.index, " of an array in which its nest is ",
               first, first == last ? "" : text(" or ", last), " (", rule(2), ")."),
          "Whose hash value chooses the cell for an evicted key, and from which function?");
    }
  }
}

void NestContract::check_method(const Step& step) {
  if (!step.seen.activity.draws.empty()) {
    check_functions_are_new(step);
    if (!step.added() || step.resized() || may_rehash_for_age(step)) return;
    const std::optional<Objection> objection = objection_to_rehash(step);
    if (objection && objection->is_basic) refuse_rehash(step, *objection);
  } else if (!may_move_keys(step)) {
    std::vector<Probe> allowed = nests(step.before, step.call.key);
    for (const ArrayView& array : step.before) {
      if (!array.functions.empty()) continue;
      for (std::uint64_t cell = 0; cell < array.size; ++cell) allowed.push_back({array.id, cell});
    }
    require_only(step, allowed, rule(3));
  }
}

void NestContract::check_cost(const Step& step) const {
  const std::vector<Draw>& draws = step.seen.activity.draws;
  if (draws.empty()) return check_moves(step);
  if (const std::uint64_t most = most_moves_before_rehash(step); draws[0].moves_before > most) {
    throw ContractViolation(
        text(step.name(), " made ", draws[0].moves_before, " moves before it rehashed; expected ",
             "at most ", most, ", even if it undid its walk (", rule(4), ")."),
        "When exactly does the contract tell an insertion to give up?");
  }
  if (step.resized() || may_rehash_for_age(step)) return;
  if (!step.added()) refuse_rehash(step, {"it adds no key", "What is this rehash for?"});
  if (const auto objection = objection_to_rehash(step)) refuse_rehash(step, *objection);
}

bool NestContract::may_grow_early(const Step& step) const {
  return may_rehash_for_age(step) || (step.added() && !objection_to_rehash(step));
}

std::uint64_t NestContract::most_moves_before_rehash(const Step& /*step*/) const {
  return 2 * (longest_allowed_walk() + 1);
}

// The limit may count rounds of two moves, and be out by one.
std::size_t NestContract::longest_allowed_walk() const { return 2 * (options.eviction_limit + 1); }

std::vector<Probe> NestContract::nests(const Layout& layout, Key key) const {
  std::vector<Probe> cells = nests_of(*this, layout, key);
  if (storage_.functions_each == 2) cells.push_back({layout[0].id, hash(layout[0], key, 1)});
  return cells;
}

bool NestContract::has_free_nest(const Step& step) const {
  for (const Probe& nest : nests(step.before, step.call.key)) {
    for (const ArrayView& array : step.before) {
      if (array.id == nest.array && array.at(nest.cell) == nullptr) return true;
    }
  }
  return false;
}

bool NestContract::rehashed_without_a_move(const Step& step) {
  const std::vector<Draw>& draws = step.seen.activity.draws;
  return !draws.empty() && draws[0].moves_before == 0;
}

std::size_t NestContract::longest_walk(const Step& step, std::size_t cap) const {
  const auto [first, second] = walk_lengths(*this, step.before, step.call.key, cap);
  return std::max(first, second);
}

std::optional<NestContract::Objection> NestContract::objection_to_giving_up(
    const Step& step) const {
  const std::size_t limit = options.eviction_limit;
  const std::size_t walk = step.added() ? longest_walk(step, limit) : 0;
  if (walk >= limit) return std::nullopt;
  return Objection{text("at most ", walk, " moves place the key and the limit is ", limit),
                   "What makes you give up? Is it the caller's eviction_limit?"};
}

bool NestContract::can_be_placed(const Layout& layout, Key key) const {
  // A walk that ends moves no key more than twice.
  std::size_t cap = 2;
  for (const ArrayView& array : layout) cap += 2 * array.cells.size();
  return walk_lengths(*this, layout, key, cap)[0] <= cap;
}

void NestContract::require_moves_within(const Step& step, std::uint64_t moves,
                                        std::uint64_t most) const {
  if (moves <= most) return;
  throw ContractViolation(
      text(step.name(), " made ", moves, " moves without a rehash; expected at most ", most,
           ", with an eviction limit of ", options.eviction_limit, " (", rule(4), ")."),
      most > options.eviction_limit ? "Do you use the caller's limit?"
                                    : "Does each evicted key go straight to its other nest?");
}

std::vector<FunctionId> NestContract::functions_of(const Layout& layout) const {
  std::vector<FunctionId> functions;
  for (const ArrayView& array : layout) {
    if (array.functions.empty()) continue;
    std::copy_n(array.functions.begin(), storage_.functions_each, std::back_inserter(functions));
  }
  return functions;
}

bool NestContract::may_rehash_for_age(const Step& step) const {
  const std::uint64_t m = hashed_cells(step.before) / storage_.tables;
  return step.insertions >= m * m;
}

void NestContract::check_spare_array(const Layout& spare, const std::string& expected) const {
  if (spare.size() != 1) {
    throw ContractViolation(
        text(spare.size(), " arrays have no function; expected ", expected, "."),
        "Which arrays are built with a function, and which with a size alone?");
  }
  if (spare[0].storage == Storage::slots && spare[0].size == spare_cells()) return;
  throw ContractViolation(
      text("the array with no function has ", spare[0].size,
           " cells, or is of the wrong class; expected ", expected, "."),
      "Does it keep the size that the caller chose, also when the table grows?");
}

void NestContract::check_functions_are_new(const Step& step) const {
  const std::vector<FunctionId> before = functions_of(step.before);
  const std::vector<FunctionId> after = functions_of(step.after);
  if (std::find_first_of(after.begin(), after.end(), before.begin(), before.end()) == after.end()) {
    return;
  }
  throw ContractViolation(text(step.name(), " rehashed but kept an old function; expected ",
                               after.size(), " new ones (", rule(5), ")."),
                          "If the old function is the one that crowds the keys, what has changed?");
}

void NestContract::refuse_rehash(const Step& step, const Objection& objection) const {
  throw ContractViolation(text(step.name(), " rehashed; expected no rehash, as ", objection.reason,
                               " (", rule(6), ")."),
                          objection.hint);
}

}  // namespace hashlab::checks
