#include "tests/worked_examples/digit_table.hpp"

namespace grader {

using namespace hashlab;

DigitTable::DigitTable(std::size_t digits, const Make& make, std::string spare)
    : spare_(std::move(spare)) {
  HashScript script{.first = std::vector<HashRule>(digits)};
  for (Key key = 0; key < 1000; ++key) {
    const std::string text = std::to_string(1000 + key).substr(4 - digits);
    for (std::size_t i = 0; i < digits; ++i) script.first[i].pins.emplace_back(key, text[i] - '0');
  }
  table_ = make(HashSource(script));
}

DigitTable::Change DigitTable::insert(Key key) {
  return change_by([&] { table_->insert(key, 0); });
}

DigitTable::Change DigitTable::erase(Key key) {
  return change_by([&] { table_->erase(key); });
}

void DigitTable::follow(Chapter& chapter, const Numbers& keys) {
  for (const Key key : keys) {
    const Change change = insert(key);
    EXPECT_FALSE(change.rehashed);
    chapter.has_row(key, change.moves, change.arrivals);
  }
}

std::map<std::string, Key> DigitTable::cells() const {
  std::map<std::string, Key> keys;
  for (const checks::ArrayView& array : checks::current_layout()) {
    for (const checks::CellView& cell : array.cells) keys[cell_name(array, cell.index)] = cell.key;
  }
  return keys;
}

std::string DigitTable::cell_name(const checks::ArrayView& array, std::uint64_t index) const {
  if (array.functions.empty()) return spare_;
  if (array.functions.size() == 2) return written(index);
  return written(static_cast<char>('A' + array.functions[0].draw), index);
}

DigitTable::Change DigitTable::change_by(const std::function<void()>& call) const {
  const std::map<std::string, Key> before = cells();
  const checks::Activity activity = activity_of(call);
  std::vector<std::string> arrivals;
  for (const auto& [cell, key] : cells()) {
    if (!before.contains(cell) || before.at(cell) != key) {
      arrivals.push_back(written(key, "→", cell));
    }
  }
  return {activity.moves, listed(arrivals), !activity.draws.empty()};
}

void says_outcome(Chapter& chapter, const DigitTable::Change& change) {
  EXPECT_FALSE(change.rehashed);
  chapter.says("It takes ", change.moves, " moves: ", change.arrivals, ".");
}

}  // namespace grader
