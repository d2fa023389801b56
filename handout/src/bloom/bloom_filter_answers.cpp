// A CheckedFilter under Rules::answers. It learns a key's positions from the filter's own add().

#include <algorithm>
#include <hashlab/bloom/bloom_filter_contract.hpp>
#include <hashlab/testing/violation.hpp>
#include <tuple>

#include "../story/clues.hpp"
#include "bit_clues.hpp"
#include "bit_lists.hpp"

namespace hashlab::checks {

void CheckedFilter::adopt_largest_array(const Layout& layout) {
  const auto rank = [](const ArrayView& array) {
    return std::tuple(array.storage == Storage::words, array.size, array.functions.size());
  };
  const auto largest =
      std::max_element(layout.begin(), layout.end(),
                       [&](const ArrayView& a, const ArrayView& b) { return rank(a) < rank(b); });
  if (largest == layout.end() || largest->storage != Storage::words) {
    throw ContractViolation(
        "A new filter has no Words array; expected one (B1).",
        "Where do the bits live, and how many words does a part of a word take?");
  }
  array_ = largest->id;
  has_one_array_ = layout.size() == 1;
  check_words("the factory", {}, "Does a new filter start with no bit set?");
}

void CheckedFilter::check_against_keys(Key key, bool answer) {
  if (answer == keys_.contains(key)) return;
  if (!answer) {
    note_clue({Clue::About::filter_search});
    violation(text("may_contain(", key, ") gave false; expected true, as the key was added."),
              "Can a bit that was 1 become 0? Does may_contain find the same positions as add?");
  }
  // Adding a real false positive changes nothing.
  const WordList before = words_;
  add(key);
  const Bits zeros = only_in(words_, before);
  if (zeros.empty()) return;
  overwrite(before);
  violation(text("may_contain(", key, ") gave true; expected false, as bits {", list_of(zeros),
                 "}, which add(", key, ") sets, are 0 (B3)."),
            all_bits_hint, zeros.front());
}

void CheckedFilter::add_and_flip(Key key) {
  const WordList before = words_;
  add(key);
  // The answers may come from another of its arrays.
  if (!has_one_array_) return;
  const WordList full = words_;
  for (const std::uint64_t bit : only_in(full, before)) {
    WordList one_short = full;
    one_short[word_of(bit)] &= ~mask_of(bit);
    overwrite(one_short);
    if (!ask_filter(*filter_, key)) continue;
    note_clue({Clue::About::filter_search});
    violation(text("The test cleared bit ", bit, ", which add(", key, ") sets. Then may_contain(",
                   key, ") gave true; expected false (B3)."),
              all_bits_hint, bit);
  }
  overwrite(full);
}

bool CheckedFilter::may_merge(const CheckedFilter& other, bool refused) const {
  if (seed_ != other.seed_) return false;
  // Padding or rounding may have made two sizes one. Then either answer will do.
  return shape_.bits == other.shape_.bits || (words_.size() == other.words_.size() && !refused);
}

}  // namespace hashlab::checks
