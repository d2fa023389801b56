// How a CheckedFilter reads, changes and draws the filter's words.

#include <algorithm>
#include <hashlab/bloom/bloom_filter_contract.hpp>
#include <hashlab/testing/violation.hpp>

#include "../story/clues.hpp"
#include "bit_clues.hpp"
#include "bit_lists.hpp"

namespace hashlab::checks {

std::vector<bool> CheckedFilter::bits() {
  const WordList words = stored_words();
  std::vector<bool> all(shape_.bits);
  for (std::size_t bit = 0; bit < all.size(); ++bit) {
    all[bit] = (words.at(word_of(bit)) & mask_of(bit)) != 0;
  }
  return all;
}

CheckedFilter::WordList CheckedFilter::stored_words() {
  const Layout layout = current_layout();
  auto array = std::find_if(layout.begin(), layout.end(),
                            [&](const ArrayView& view) { return view.id == array_; });
  // A filter may replace its array with a new one.
  if (array == layout.end() && !layout.empty() && layout.back().id > array_) --array;
  if (array == layout.end() || array->storage != Storage::words) {
    throw ContractViolation("The filter's Words array is gone (B1).", {}, picture_of(layout));
  }
  array_ = array->id;
  if (!judges_positions_) words_.resize(static_cast<std::size_t>(array->size));
  if (array->size != words_.size()) {
    note_array(*array);
    violation(text("A filter of ", shape_.bits, " bits has ", array->size, " words; expected ",
                   words_.size(), " (B1)."),
              "How many 64-bit words hold m bits, when 64 divides m and when it does not?");
  }
  WordList words(words_.size());
  for (const CellView& cell : array->cells)
    words.at(static_cast<std::size_t>(cell.index)) = cell.value;
  return words;
}

void CheckedFilter::overwrite(const WordList& words) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words[i] != words_[i]) alter_cell({array_, i}, 0, words[i]);
  }
  words_ = words;
}

void CheckedFilter::check_words(const std::string& call, const WordList& expected,
                                const std::string& hint) {
  const WordList actual = stored_words();
  const Bits missing = only_in(expected, actual);
  const Bits extra = only_in(actual, expected);
  if (!missing.empty() || !extra.empty()) {
    note_wrong_bits(array_, missing, extra);
    violation(text("After ", call, ", ", difference_text(missing, extra), "."), hint,
              (missing.empty() ? extra : missing).front());
  }
  words_ = actual;
}

void CheckedFilter::violation(const std::string& message, const std::string& hint,
                              std::uint64_t bit) {
  Layout layout = current_layout();
  std::erase_if(layout, [&](const ArrayView& array) { return array.id != array_; });
  throw ContractViolation(message, hint, picture_of(layout, Probe{array_, word_of(bit)}));
}

}  // namespace hashlab::checks
