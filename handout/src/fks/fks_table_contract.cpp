#include <algorithm>
#include <hashlab/fks/fks_table_contract.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/violation.hpp>

#include "../story/clues.hpp"
#include "../testing/contract_tools.hpp"
#include "build_review.hpp"

namespace hashlab::checks {
namespace {

// Enough for every scripted function to fail, and for a run of bad luck that has a chance of under
// 2^-64. Even a quadratic build of a few hundred keys ends, so that it can be told what is wrong.
std::uint64_t build_budget(Levels levels, std::uint64_t n, const HashScript& script) {
  const std::uint64_t tries = script.first.size() + (levels == Levels::one ? 64 : 0);
  return 20000 + 1000 * n + tries * (4 * n * n + 50 * n + 100);
}

std::string wrong_answer_hint(Key key, bool present, const std::optional<Value>& answer) {
  if (present) return "Is every entry stored, and does find use the same functions as the build?";
  if (key == 0 && answer == Value{0}) return "What does key() give for a cell that is empty?";
  return "An absent key can land on another key's cell. What must find compare?";
}

}  // namespace

CheckedStaticTable::CheckedStaticTable(StaticFactory make, Levels levels,
                                       const std::vector<Entry>& entries, const HashScript& script)
    : levels_(levels) {
  const bool reviewed = is_judged(Rules::layout);
  const std::uint64_t older = reviewed ? newest_array() : 0;
  // Where only answers count, a two-level build may take as long as one of n^2 cells.
  const Levels slowest = reviewed ? levels : Levels::one;
  note_making();
  const Activity activity = recorded(build_budget(slowest, entries.size(), script), [&] {
    try {
      // The table gets a copy that is gone before the first lookup.
      table_ = make(std::vector<Entry>(entries), HashSource(script));
    } catch (const std::invalid_argument&) {
      throw ContractViolation(
          text("Building from ", entries.size(),
               " entries with distinct keys threw std::invalid_argument."),
          "Are equal values, colliding keys or the empty set taken for a repeated key?");
    }
  });
  note_made(table_.get());
  if (!table_) throw ContractViolation("The factory gave a null pointer; expected a table.");
  if (reviewed) {
    layout_ = arrays_after(older);
    BuildReview review = review_build(levels, {entries, HashSource(script), activity, layout_});
    cost_ = std::move(review.cost);
    homes_ = std::move(review.homes);
  }
  for (const Entry& entry : entries) values_[entry.key] = entry.value;
  check_size();
}

void CheckedStaticTable::check_size() const {
  const std::size_t size = table_->size();
  if (size == values_.size()) return;
  throw ContractViolation(text("size() gave ", size, "; expected ", values_.size(), "."),
                          "Does it count keys, or cells? Does each table have a count of its own?",
                          layout_.empty() ? "" : picture_of(layout_));
}

void CheckedStaticTable::find(Key key) const {
  const bool present = values_.contains(key);
  const std::optional<Value> expected = present ? std::optional(values_.at(key)) : std::nullopt;
  std::optional<Value> answer;
  // Enough to copy the whole table, and to read all of the copy.
  const std::uint64_t n = values_.size();
  note_call(table_.get(), Event::Verb::find, key);
  const Activity activity = recorded(1000 + 10 * (n * n + n), [&] { answer = table_->find(key); });
  note_answer(answer);
  if (answer != expected) {
    note_clue({Clue::About::search, key, expected});
    throw ContractViolation(text("find(", key, ") gave ", value_or_nothing(answer), "; expected ",
                                 value_or_nothing(expected), "."),
                            wrong_answer_hint(key, present, answer), picture_round(key));
  }
  if (!layout_.empty() && is_judged(Rules::method)) check_probes(key, activity);
  // Building a newer table may have changed this one's size, so it is checked again after each
  // miss.
  if (!present) check_size();
}

void CheckedStaticTable::check_probes(Key key, const Activity& activity) const {
  const auto directory = std::find_if(layout_.begin(), layout_.end(), [](const ArrayView& array) {
    return array.storage == Storage::directory;
  });
  std::size_t buckets = 0;
  for (const Probe& probe : activity.probes) {
    if (directory != layout_.end() && probe.array == directory->id) ++buckets;
  }
  const std::size_t cells = activity.probes.size() - buckets;
  if (buckets > 1 || cells > 1) {
    throw ContractViolation(
        levels_ == Levels::one ? text("find(", key, ") touched ", cells, " cells; expected 1 (Q3).")
                               : text("find(", key, ") touched ", buckets, " buckets and ", cells,
                                      " cells; expected at most 1 of each (F4)."),
        "With no collisions, in how many cells can a key be?", picture_round(key));
  }
  if (homes_.contains(key) && (cells == 0 || activity.probes.back() != homes_.at(key))) {
    throw ContractViolation(text("find(", key, ") answered without reading the key's cell (S1)."),
                            "Do you keep a second copy of the entries?", picture_round(key));
  }
}

std::string CheckedStaticTable::picture_round(Key key) const {
  if (layout_.empty()) return {};
  return picture_of(layout_, homes_.contains(key) ? std::optional(homes_.at(key)) : std::nullopt);
}

void CheckedStaticTable::alter_and_find(Key key) {
  if (homes_.empty()) return find(key);
  const Probe home = homes_.at(key);
  const Value value = ++values_.at(key);
  note_call(table_.get(), Event::Verb::alter, key, value);
  alter_cell(home, key, value);
  note_answer();
  for (ArrayView& array : layout_) {
    if (array.id != home.array) continue;
    for (CellView& cell : array.cells) {
      if (cell.index == home.cell) cell.value = value;
    }
  }
  note_call(table_.get(), Event::Verb::find, key);
  const std::optional<Value> answer = table_->find(key);
  note_answer(answer);
  if (answer == value) return;
  throw ContractViolation(
      text("The test changed the value in the cell of key ", key, " to ", value, ". Then find(",
           key, ") gave ", value_or_nothing(answer), "; expected ", value, " (S1)."),
      "Does the answer come from the cell, or from a second copy?", picture_of(layout_, home));
}

void CheckedStaticTable::find_all() {
  for (const auto& [key, value] : values_) find(key);
  if (!values_.empty()) alter_and_find(values_.begin()->first);
}

std::vector<Entry> spaced_entries(std::size_t n, Key gap) {
  std::vector<Entry> entries(n);
  for (std::size_t i = 0; i < n; ++i) entries[i] = {(i + 1) * gap, i + 1};
  return entries;
}

void check_refuses_duplicates(StaticFactory make, const std::vector<Entry>& entries,
                              const HashScript& script) {
  std::vector<Key> keys(entries.size());
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = entries[i].key;
  const std::string building = "Building from the keys {" + list_of(keys) + "} ";
  try {
    recorded(build_budget(Levels::one, entries.size(), script),
             [&] { make(entries, HashSource(script)); });
  } catch (const std::invalid_argument&) {
    return;
  } catch (const BudgetSpent&) {
    throw ContractViolation(building + "does not seem to end; expected std::invalid_argument (S3).",
                            "Which function could send two equal keys to different cells?");
  }
  throw ContractViolation(
      building + "gave a table; expected std::invalid_argument (S3).",
      "Do you notice a repeated key wherever it stands, and whatever its value?");
}

}  // namespace hashlab::checks
