#include <algorithm>
#include <cmath>
#include <iterator>

#include "../story/clues.hpp"
#include "table_rules.hpp"

namespace hashlab::checks {
namespace {

std::vector<CellView> entries_by_key(const Layout& layout) {
  std::vector<CellView> entries;
  for (const ArrayView& array : layout) {
    std::copy_if(array.cells.begin(), array.cells.end(), std::back_inserter(entries),
                 [](const CellView& cell) { return !cell.erased; });
  }
  std::sort(entries.begin(), entries.end(), [](const CellView& a, const CellView& b) {
    return a.key != b.key ? a.key < b.key : a.index < b.index;
  });
  return entries;
}

std::string question_about_loss(bool rebuilt, bool storage_is_empty) {
  if (rebuilt) {
    return "This call drew a function or replaced an array. Does every key get a place then, also "
           "one that was in no cell "
           "at that moment, and also if a first attempt fails?";
  }
  if (storage_is_empty)
    return "No cell holds any entry. Is each one written into the table's own array, and not into "
           "a copy of it or another container?";
  return "Was it overwritten, cut off or never stored?";
}

void check_new_functions(const Step& step) {
  std::uint64_t last_old_draw = 0;
  for (const ArrayView& array : step.before) {
    for (const FunctionId& id : array.functions) last_old_draw = std::max(last_old_draw, id.draw);
  }
  for (const ArrayView& array : step.after) {
    if (array.functions.empty() || array.functions[0].draw > last_old_draw) continue;
    note_array(array);
    throw ContractViolation(
        text(step.name(), " grew the table with an old function; expected a new draw (T5)."),
        "If the old function served these keys badly, why would it do better now?");
  }
}

void check_factor(const Step& step, std::uint64_t from, std::uint64_t to) {
  // The next prime after 16 m is at most 19 m, and one call may grow more than once.
  const double draws =
      static_cast<double>(std::max<std::size_t>(step.seen.activity.draws.size(), 1));
  const bool too_much = static_cast<double>(to) > static_cast<double>(from) * std::pow(19.0, draws);
  if (to >= from + from / 10 && !too_much) return;
  note_array(step.after.back());
  throw ContractViolation(
      text(step.name(), " grew the table from ", from, " to ", to,
           " cells; expected a factor from 1.1 to 16 (T5)."),
      too_much ? "How much of this memory will be used?"
               : "If the size goes up by a constant, what do n insertions cost in all?");
}

std::uint64_t array_size(const Layout& layout) {
  const auto hashed = std::find_if(layout.begin(), layout.end(),
                                   [](const ArrayView& array) { return !array.functions.empty(); });
  return hashed == layout.end() ? 0 : hashed->size;
}

}  // namespace

void check_contents(const Layout& layout, const std::map<Key, Value>& model, bool rebuilt) {
  const std::vector<CellView> entries = entries_by_key(layout);
  for (std::size_t i = 1; i < entries.size(); ++i) {
    if (entries[i].key != entries[i - 1].key) continue;
    note_clue({Clue::About::contents, entries[i].key, entries[i].value});
    throw ContractViolation(
        text("key ", entries[i].key, " is stored twice, in cells ", entries[i - 1].index, " and ",
             entries[i].index, "; expected once (T1)."),
        rebuilt ? "Can the rebuild place a key that is then placed again?"
                : "When a key is put somewhere, can it still be somewhere else?");
  }
  auto entry = entries.begin();
  for (const auto& [key, value] : model) {
    if (entry != entries.end() && entry->key < key) break;
    if (entry == entries.end() || entry->key > key) {
      note_clue({Clue::About::contents, key, value});
      throw ContractViolation(text("key ", key, " is in no cell; expected it to be stored (T1)."),
                              question_about_loss(rebuilt, entries.empty()));
    }
    if (entry->value != value) {
      note_clue({Clue::About::contents, key, value});
      throw ContractViolation(
          text("key ", key, " has the value ", entry->value, "; expected ", value, " (T1)."),
          "Is the new value written into the storage, and does it move with its key?");
    }
    ++entry;
  }
  if (entry == entries.end()) return;
  note_clue({Clue::About::contents, entry->key});
  throw ContractViolation(
      text("cell ", entry->index, " holds key ", entry->key, ", which should be absent (T1)."),
      rebuilt ? "Does the rebuild copy cells that hold no entry?"
              : "What should an erased or a refused key leave behind?");
}

void check_sources(const Layout& layout, const TableContract& contract) {
  for (const ArrayView& array : layout) {
    for (const FunctionId& id : array.functions) {
      if (id.range > 0 && contract.is_from_source(id)) continue;
      note_array(array);
      throw ContractViolation(
          "an array has a function that the table's source did not give, or whose range is 0 (T2).",
          "Do you keep the HashSource that you were given, and draw every function from it?");
    }
  }
}

void check_capacity(const Layout& layout, const TableOptions& options) {
  constexpr std::uint64_t small_table = 17;
  const std::uint64_t size = array_size(layout);
  const std::uint64_t capacity = options.capacity;
  const std::uint64_t most = options.grow ? std::max(4 * capacity, small_table) : capacity;
  if (size == 0 || (size >= capacity && size <= most)) return;
  note_array(layout.front());
  throw ContractViolation(
      text("an array has ", size, " cells; expected the capacity, ", capacity,
           options.grow ? ", or a little more (T5)." : ", as grow is off (T3)."),
      "Where does the size of the array come from, and is anything done to it on the way?");
}

void check_growth(const Step& step, const TableContract& contract, std::size_t keys) {
  if (!contract.options.grow) return;
  const auto most_keys = [&](const Layout& layout) {
    return contract.options.max_load * static_cast<double>(hashed_cells(layout));
  };
  // For a load that is worked out in another order, or as a float.
  constexpr double rounding = 1.000001;
  const bool had_to_keep_the_load = step.resized() ? !step.grew() : step.added();
  if (had_to_keep_the_load && static_cast<double>(keys) > most_keys(step.after) * rounding + 1) {
    throw ContractViolation(
        text("After ", step.name(), ", ", keys, " keys are in ", hashed_cells(step.after),
             " cells; expected the load to stay within max_load (T4)."),
        step.resized()
            ? "How many keys will the smaller table hold?"
            : "When do you test the load? Is anything in that test rounded, or out of date?");
  }
  if (!step.grew()) return;
  check_factor(step, array_size(step.before), array_size(step.after));
  check_new_functions(step);
  if (4 * static_cast<double>(step.keys_before + 1) >= most_keys(step.before) ||
      contract.may_grow_early(step)) {
    return;
  }
  throw ContractViolation(
      text(step.name(), " grew a table of ", hashed_cells(step.before), " cells that held ",
           step.keys_before, "; expected no growth so far below max_load (T5)."),
      "What do you count as load? Do keys that were erased still count?");
}

}  // namespace hashlab::checks
