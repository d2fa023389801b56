#include <algorithm>
#include <hashlab/bloom/bloom_filter_contract.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/violation.hpp>

#include "../story/clues.hpp"
#include "../testing/contract_tools.hpp"
#include "bit_clues.hpp"
#include "bit_lists.hpp"

namespace hashlab::checks {
namespace {

std::string wrong_bits_hint(Functions kind, const Bits& lost, const Bits& missing,
                            const Bits& extra) {
  if (!lost.empty())
    return "A bit that was 1 is 0 now. Which operator sets a bit and keeps all others?";
  // A shifted int lands 32 bits too low, or turns negative and sets the whole upper half.
  const auto fell_short = [&](std::uint64_t bit) {
    return bit % bits_in_word < 32 && std::binary_search(missing.begin(), missing.end(), bit + 32);
  };
  const auto upper = [](std::uint64_t bit) { return bit % bits_in_word >= 32; };
  if ((!extra.empty() && std::all_of(extra.begin(), extra.end(), fell_short)) ||
      (std::count_if(extra.begin(), extra.end(), upper) >= 24 &&
       std::all_of(missing.begin(), missing.end(), upper))) {
    return "The wrong bits look like those of a 32-bit shift. How wide is the 1 that you shift?";
  }
  if (extra.empty())
    return "Does setting a bit keep the others in its word? Does the key get all k positions, each "
           "made in its own way?";
  return kind == Functions::two ? "Is your step one that the contract allows, and is position i "
                                  "equal to (f + i * step) mod m, from i = 0, without overflow?"
                                : "Which word holds bit i, and which bit of that word is it?";
}

}  // namespace

std::uint64_t step_under(StepRule rule, std::uint64_t g) {
  if (rule == StepRule::plus_one) return g + 1;
  if (rule == StepRule::odd) return g | 1;
  return rule == StepRule::at_least_one && g == 0 ? 1 : g;
}

// Keeps the rules that fit. If none does, says so and keeps them all, for the message.
template <typename Fits>
bool CheckedFilter::narrow_rules(Fits fits) {
  if (rules_.size() == 1) return fits(rules_.front());
  std::vector<StepRule> left = rules_;
  std::erase_if(left, [&](StepRule rule) { return !fits(rule); });
  if (!left.empty()) rules_ = left;
  return !left.empty();
}

CheckedFilter::CheckedFilter(FilterFactory make, Functions functions, BloomShape shape,
                             const HashScript& script)
    : kind_(functions),
      shape_(shape),
      seed_(script.seed),
      judges_positions_(is_judged(Rules::layout)),
      rules_{StepRule::plain},
      words_(words_for(shape.bits)) {
  if (kind_ == Functions::two) {
    rules_.insert(rules_.end(), {StepRule::plus_one, StepRule::odd, StepRule::at_least_one});
  }
  const std::uint64_t older = newest_array();
  note_making();
  const Activity activity =
      recorded(filter_budget(shape), [&] { filter_ = make(shape, HashSource(script)); });
  note_made(filter_.get());
  if (!filter_) throw ContractViolation("The factory gave a null pointer; expected a filter.");
  const Layout layout = arrays_after(older);
  if (!judges_positions_) {
    adopt_largest_array(layout);
    return;
  }
  if (layout.size() != 1 || layout.front().storage != Storage::words) {
    throw ContractViolation(
        text("A new filter of ", shape.bits, " bits has ", layout.size(),
             " arrays; expected one, of class Words (B1)."),
        "Where do the bits live, and how many words does a part of a word take?",
        picture_of(layout));
  }
  array_ = layout.front().id;
  check_words("the factory", words_, "Does a new filter start with no bit set?");
  adopt_functions(layout.front(), HashSource(script), activity);
}

void CheckedFilter::adopt_functions(const ArrayView& array, const HashSource& source,
                                    const Activity& activity) {
  const std::size_t count = kind_ == Functions::two ? 2 : shape_.hashes;
  if (array.functions.size() != count) {
    note_array(array);
    violation(text("The filter's words have ", array.functions.size(), " functions; expected ",
                   count, "."),
              "Which functions do you give to the constructor of Words?");
  }
  if (array.functions.front().range == bits_in_word * words_.size())
    shape_.bits = bits_in_word * words_.size();
  for (const FunctionId& id : array.functions) {
    const std::string name = text("Function number ", functions_.size() + 1, " of the filter ");
    if (!was_drawn(id, source, activity))
      violation(name + "was not drawn from the given source (B1).", {});
    const bool is_step = kind_ == Functions::two && !functions_.empty();
    if (id.range != shape_.bits && !(is_step && id.range == shape_.bits - 1)) {
      note_array(array);
      violation(text(name, "has range ", id.range, "; expected m = ", shape_.bits, "."),
                "Does a function choose a bit, or a word?");
    }
    const HashFunction function = source.function(id.draw, static_cast<std::size_t>(id.range));
    if (std::find(functions_.begin(), functions_.end(), function) != functions_.end()) {
      note_array(array);
      violation(name + "is a copy of an earlier one; expected independent functions.",
                "How many times is draw() called?");
    }
    functions_.push_back(function);
  }
}

void CheckedFilter::add(Key key) {
  note_call(filter_.get(), Event::Verb::add, key);
  const Activity activity = recorded(filter_budget(shape_), [&] { filter_->add(key); });
  note_answer(std::nullopt);
  check_added({key});
  check_probes("add", key, activity);
}

bool CheckedFilter::may_contain(Key key) {
  bool answer = false;
  const Activity activity =
      recorded(filter_budget(shape_), [&] { answer = ask_filter(*filter_, key); });
  check_answer(key, answer);
  check_probes("may_contain", key, activity);
  return answer;
}

void CheckedFilter::wipe_and_ask(Key key) {
  may_contain(key);
  if (!judges_positions_) return;
  const WordList before = words_;
  WordList wiped = words_;
  for (const StepRule rule : rules_) {
    for (const std::uint64_t bit : positions(key, rule)) wiped[word_of(bit)] = 0;
  }
  overwrite(wiped);
  if (ask_filter(*filter_, key)) {
    violation(text("The test cleared the words that hold key ", key, ". Then may_contain(", key,
                   ") gave true; expected false (B3). ", positions_text(key)),
              "Does the answer come from the bits, and from nothing else?");
  }
  overwrite(before);
}

void CheckedFilter::flip_and_ask(Key key) {
  if (!judges_positions_) return add_and_flip(key);
  const WordList before = words_;
  const Bits bits = positions(key, rules_.front());
  WordList full = words_;
  for (const std::uint64_t bit : bits) full[word_of(bit)] |= mask_of(bit);
  const auto ask_with = [&](const WordList& words) {
    overwrite(words);
    try {
      check_answer(key, ask_filter(*filter_, key));
    } catch (const ContractViolation& wrong) {
      throw ContractViolation("The test set the bits as shown. Then " + wrong.message, wrong.hint,
                              wrong.picture);
    }
  };
  ask_with(full);
  for (const std::uint64_t bit : bits) {
    WordList one_short = full;
    one_short[word_of(bit)] &= ~mask_of(bit);
    ask_with(one_short);
  }
  overwrite(before);
}

void CheckedFilter::merge(CheckedFilter& other) {
  bool refused = false;
  note_call(filter_.get(), Event::Verb::merge);
  try {
    recorded(filter_budget(shape_) + filter_budget(other.shape_),
             [&] { filter_->merge(*other.filter_); });
  } catch (const std::invalid_argument&) {
    refused = true;
  }
  note_answer();
  const bool compatible =
      judges_positions_ ? functions_ == other.functions_ : may_merge(other, refused);
  if (refused && compatible) {
    violation("merge() threw std::invalid_argument for a filter with equal functions.",
              "Do you compare the functions themselves? May a filter be merged with itself?");
  }
  if (!refused && !compatible) {
    violation(
        "merge() accepted a filter with other functions; expected std::invalid_argument.",
        "What do the other filter's bits mean under your functions? Do you compare them all?");
  }
  WordList united = words_;
  if (compatible) {
    keys_.insert(other.keys_.begin(), other.keys_.end());
    const std::size_t shared = std::min(united.size(), other.words_.size());
    for (std::size_t i = 0; i < shared; ++i) united[i] |= other.words_[i];
  }
  check_words(
      refused ? "a refused merge()" : "merge()", united,
      refused ? "Do you change anything before you compare the functions?"
              : "Which operator gives the union of two sets of bits? Does it reach every word?");
  other.check_words("it was merged into another filter", other.words_,
                    "Which of the two should change?");
}

void CheckedFilter::check_added(const std::vector<Key>& keys) {
  const WordList actual = stored_words();
  if (!judges_positions_) {
    keys_.insert(keys.begin(), keys.end());
    words_ = actual;
    return;
  }
  const auto expected_under = [&](StepRule rule) {
    WordList words = words_;
    for (const Key key : keys) {
      for (const std::uint64_t bit : positions(key, rule)) words[word_of(bit)] |= mask_of(bit);
    }
    return words;
  };
  if (narrow_rules([&](StepRule rule) { return expected_under(rule) == actual; })) {
    words_ = actual;
    return;
  }
  // The message speaks of the rule that comes closest.
  const auto distance = [&](StepRule rule) { return only_in(expected_under(rule), actual).size(); };
  rules_ = {*std::min_element(rules_.begin(), rules_.end(),
                              [&](StepRule a, StepRule b) { return distance(a) < distance(b); })};
  const WordList expected = expected_under(rules_.front());
  const Bits missing = only_in(expected, actual);
  const Bits extra = only_in(actual, expected);
  note_wrong_bits(array_, missing, extra);
  violation(
      text("After ",
           keys.size() == 1 ? text("add(", keys.front(), ")") : text(keys.size(), " calls of add"),
           ", ", difference_text(missing, extra), " (B2).",
           keys.size() == 1 ? " " + positions_text(keys.front()) : ""),
      wrong_bits_hint(kind_, only_in(words_, actual), missing, extra),
      (missing.empty() ? extra : missing).front());
}

void CheckedFilter::check_answer(Key key, bool answer) {
  if (!judges_positions_) return check_against_keys(key, answer);
  const auto zeros_under = [&](StepRule rule) {
    Bits zeros = positions(key, rule);
    std::erase_if(zeros,
                  [&](std::uint64_t bit) { return (words_[word_of(bit)] & mask_of(bit)) != 0; });
    return zeros;
  };
  if (narrow_rules([&](StepRule rule) { return zeros_under(rule).empty() == answer; })) return;
  note_clue({Clue::About::filter_search});
  const Bits zeros = zeros_under(rules_.front());
  if (answer) {
    violation(text("may_contain(", key, ") gave true; expected false, as bits {", list_of(zeros),
                   "} are 0 (B3). ", positions_text(key)),
              all_bits_hint, zeros.front());
  }
  violation(text("may_contain(", key, ") gave false; expected true, as all its bits are 1 (B3). ",
                 positions_text(key)),
            "Does may_contain find the same positions as add, and test all 64 bits of a word?",
            positions(key, rules_.front()).front());
}

std::vector<std::uint64_t> CheckedFilter::positions(Key key, StepRule rule) const {
  Bits bits(shape_.hashes);
  if (kind_ == Functions::k) {
    std::transform(functions_.begin(), functions_.end(), bits.begin(),
                   [key](const HashFunction& h) { return h(key); });
  } else if (shape_.bits > 1) {
    const std::uint64_t step = step_under(rule, functions_[1](key));
    std::generate(bits.begin(), bits.end(),
                  [&, next = std::uint64_t{functions_[0](key)}]() mutable {
                    return std::exchange(next, (next + step) % shape_.bits);
                  });
  }
  return bits;
}

std::string CheckedFilter::positions_text(Key key) const {
  const std::string list = "its positions are {" + list_of(positions(key, rules_.front())) + "}.";
  if (kind_ == Functions::k || shape_.bits == 1) return text("With m = ", shape_.bits, ", ", list);
  const std::uint64_t g = functions_[1](key);
  return text("With m = ", shape_.bits, ", f = ", functions_[0](key), ", g = ", g, " and step ",
              step_under(rules_.front(), g), ", ", list);
}

void CheckedFilter::check_probes(const std::string& call, Key key, const Activity& activity) {
  if (!judges_positions_ || !is_judged(Rules::method)) return;
  const auto only_its_words = [&](StepRule rule) {
    std::vector<bool> allowed(words_.size());
    for (const std::uint64_t bit : positions(key, rule)) allowed[word_of(bit)] = true;
    return std::all_of(activity.probes.begin(), activity.probes.end(), [&](const Probe& probe) {
      return probe.array == array_ && probe.cell < allowed.size() &&
             allowed[static_cast<std::size_t>(probe.cell)];
    });
  };
  if (narrow_rules(only_its_words)) return;
  violation(text(call, "(", key, ") touched the words {", list_of(cells_in(activity.probes)),
                 "}; expected only those that hold its bits (B3). ", positions_text(key)),
            "Which words can matter to this key?");
}

}  // namespace hashlab::checks
