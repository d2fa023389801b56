#include <algorithm>
#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/table_contract.hpp>
#include <sstream>

#include "../story/clues.hpp"

namespace hashlab::checks {

std::string call_text(const Call& call) {
  switch (call.kind) {
    case Call::Kind::insert:
      return text("insert(", call.key, ", ", call.value, ")");
    case Call::Kind::find:
      return text("find(", call.key, ")");
    case Call::Kind::erase:
      return text("erase(", call.key, ")");
    case Call::Kind::alter:
      break;
  }
  return text("alter(", call.key, ", ", call.value, ")");
}

std::optional<Probe> cell_of(const Layout& layout, Key key) {
  for (const ArrayView& array : layout) {
    for (const CellView& cell : array.cells) {
      if (!cell.erased && cell.key == key) return Probe{array.id, cell.index};
    }
  }
  return std::nullopt;
}

std::uint64_t hashed_cells(const Layout& layout) {
  std::uint64_t cells = 0;
  for (const ArrayView& array : layout) cells += array.functions.empty() ? 0 : array.size;
  return cells;
}

bool Step::added() const {
  return call.kind == Call::Kind::insert && seen.answer.insertion == Insertion::added;
}

bool Step::rebuilt() const {
  const auto same = [](const ArrayView& a, const ArrayView& b) { return a.id == b.id; };
  return !seen.activity.draws.empty() ||
         !std::equal(before.begin(), before.end(), after.begin(), after.end(), same);
}

TableContract::TableContract(TableOptions table_options, const HashScript& script)
    : options(table_options), source_(script), source_digest_(source_.function(0, 1).id().source) {}

Room TableContract::room(const Layout& layout, std::size_t keys, Key /*key*/) const {
  if (options.grow) return {.reason = "a growing table refuses no key (T4)"};
  if (!is_judged(Rules::sizing)) {
    const double plenty = options.max_load * static_cast<double>(options.capacity) / 2;
    return {.may_refuse = static_cast<double>(keys + 1) > plenty,
            .reason = text("its size was ", keys, ", which is far below max_load (T3)")};
  }
  const std::uint64_t cells = hashed_cells(layout);
  const double most = options.max_load * static_cast<double>(cells);
  std::ostringstream load;
  load << options.max_load;
  return {.may_add = static_cast<double>(keys) < most,
          .may_refuse = static_cast<double>(keys + 1) > most,
          .reason = text("its size was ", keys, ", with ", cells, " cells, max_load ", load.str(),
                         " and grow off (T3)")};
}

bool TableContract::may_grow_early(const Step& /*step*/) const { return false; }

std::uint64_t TableContract::hash(const ArrayView& array, Key key, std::size_t which) const {
  const FunctionId& id = array.functions.at(which);
  const auto [known, is_new] = functions_.try_emplace({id.draw, id.range});
  if (is_new) known->second = source_.function(id.draw, static_cast<std::size_t>(id.range));
  return known->second(key);
}

void TableContract::require_arrays(const Layout& layout, Storage storage, std::size_t count,
                                   std::size_t functions, const std::string& rule) {
  if (layout.size() != count) {
    note_clue({.about = Clue::About::array_count, .value = count});
    throw ContractViolation(
        text("the table has ", layout.size(), layout.size() == 1 ? " array" : " arrays",
             "; expected ", rule, "."),
        layout.size() > count
            ? "Is an old or a temporary array still alive after the call?"
            : "Is each array that the contract names made, and kept in a member?");
  }
  for (const ArrayView& array : layout) {
    if (array.storage != storage || array.size != layout[0].size ||
        array.functions.size() < functions) {
      note_array(array);
      throw ContractViolation(
          text("an array is of the wrong class or size, or lacks a function; expected ", rule, "."),
          "Is each array built with the functions that serve it?");
    }
    for (std::size_t i = 0; i < functions; ++i) {
      if (array.functions[i].range == array.size) continue;
      note_array(array);
      throw ContractViolation(text("an array of ", array.size, " cells has a function with range ",
                                   array.functions[i].range, "; expected ", array.size, " (T2)."),
                              "Which number do you give to draw(), and which to the array?");
    }
  }
}

void TableContract::require_no_tombstones(const Layout& layout, const std::string& rule) {
  for (const ArrayView& array : layout) {
    for (const CellView& cell : array.cells) {
      if (!cell.erased) continue;
      note_clue({.about = Clue::About::cell, .cell = Probe{array.id, cell.index}});
      throw ContractViolation(
          text("cell ", cell.index, " holds a tombstone; expected none (", rule, ")."),
          "Does any search in this table need to know that a cell was once in use?");
    }
  }
}

void TableContract::require_only(const Step& step, const std::vector<Probe>& allowed,
                                 const std::string& rule) {
  const std::vector<Probe>& probes = step.seen.activity.probes;
  const auto is_allowed = [&](const Probe& probe) {
    return std::find(allowed.begin(), allowed.end(), probe) != allowed.end();
  };
  const auto stray = std::find_if_not(probes.begin(), probes.end(), is_allowed);
  if (stray == probes.end()) return;
  note_probe(*stray);
  throw ContractViolation(
      text(step.name(), " touched cells ", list_of(cells_in(probes)), "; expected ",
           allowed.empty() ? "none" : "only " + list_of(cells_in(allowed)), " (", rule, ")."),
      "Where can this key be, and why look anywhere else?");
}

}  // namespace hashlab::checks
