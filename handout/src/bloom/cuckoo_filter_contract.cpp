#include <algorithm>
#include <hashlab/bloom/cuckoo_filter_contract.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/violation.hpp>

#include "../story/clues.hpp"
#include "../testing/contract_tools.hpp"
#include "signature_text.hpp"

namespace hashlab::checks {
namespace {

std::uint64_t word_at(const ArrayView& array, std::uint64_t index) {
  const CellView* word = array.at(index);
  return word == nullptr ? 0 : word->value;
}

bool noted(CuckooFilter& filter, Event::Verb verb, Key key) {
  note_call(&filter, verb, key);
  const bool answer = verb == Event::Verb::add     ? filter.add(key)
                      : verb == Event::Verb::erase ? filter.erase(key)
                                                   : filter.may_contain(key);
  note_answer(answer);
  return answer;
}

}  // namespace

CheckedCuckooFilter::CheckedCuckooFilter(Factory make, CuckooFilterShape shape,
                                         const HashScript& script)
    : shape_(shape), judges_slots_(is_judged(Rules::layout)) {
  const HashSource source(script);
  note_making(shape.slots_per_bucket, shape.fingerprint_bits);
  const Activity activity = watched([&] { filter_ = make(shape, source); });
  note_made(filter_.get());
  if (!judges_slots_) return;
  look_at_storage("In a new filter", activity.arrays_before);
  adopt_functions(source, activity);
  check_slots("In a new filter", {});
}

bool CheckedCuckooFilter::add(Key key) {
  bool taken = false;
  const auto adding = [&] { taken = noted(*filter_, Event::Verb::add, key); };
  if (!judges_slots_) {
    watched(adding);
    if (taken) hold(key);
    return taken;
  }
  const std::string call = text("add(", key, ")");
  const KeySignature mark = signature(key);
  const std::optional<std::size_t> moves = moves_needed(mark);
  const bool one_in_two = has_even_chance(mark);
  const bool had_victim = has_victim();
  // A filter may refuse keys while it holds a victim: a fingerprint that found no slot. But if both
  // of the victim's buckets have room by now, the filter should have put it back.
  const bool may_refuse =
      had_victim && !(has_free_slot(victim_->low) && has_free_slot(victim_->high));
  const Activity activity = watched(adding);
  if (!taken && moves && !may_refuse) {
    check_giving_up(call + " gave false; expected true", mark, *moves, one_in_two, activity);
  }
  if (taken) hold(key);
  look_at_storage("After " + call, activity.arrays_before);
  check_slots(text("After ", call, taken ? "" : " was refused"),
              !taken || !moves ? "Which fingerprint is in your hand when you give up?"
              : moves != 0U    ? "Does each fingerprint that moves reach its own other bucket?"
                            : "Is a copy stored every time, in the right bits, and with the other "
                              "slots of its word left alone?",
              had_victim || (taken && moves != 0U));
  if (has_victim() && !had_victim && moves) {
    check_giving_up(call + " left a copy outside the slots; expected it in one", mark, *moves,
                    one_in_two, activity);
  }
  if (moves == 0U && !had_victim) check_touched(call, mark, activity);
  return taken;
}

bool CheckedCuckooFilter::may_contain(Key key) {
  const std::string call = text("may_contain(", key, ")");
  bool answer = false;
  const Activity activity =
      watched([&] { answer = noted(*filter_, Event::Verb::may_contain, key); });
  if (!judges_slots_) {
    check_against_keys(call, key, answer);
    return answer;
  }
  check_answer(call, signature(key), answer);
  check_touched(call, signature(key), activity);
  return answer;
}

bool CheckedCuckooFilter::erase(Key key) {
  // Without the slots, there is no telling whose copy a false positive would take.
  if (!judges_slots_ && !keys_.contains(key) && may_contain(key)) return false;
  const std::string call = text("erase(", key, ")");
  bool answer = false;
  const Activity activity = watched([&] { answer = noted(*filter_, Event::Verb::erase, key); });
  if (!judges_slots_) {
    check_against_keys(call, key, answer);
    if (answer && !keys_.contains(key)) {
      throw ContractViolation(call + " gave true; expected false, as may_contain did.",
                              "Do both look for the same fingerprint, in the same buckets?");
    }
    if (answer) keys_.erase(keys_.find(key));
    return answer;
  }
  const KeySignature mark = signature(key);
  const bool had_victim = has_victim();
  check_answer(call, mark, answer);
  if (answer) copies_.erase(copies_.find(mark));
  look_at_storage("After " + call, activity.arrays_before);
  check_slots("After " + call, "How many copies should one call remove? Whose are the others?",
              had_victim);
  if (!had_victim) check_touched(call, mark, activity);
  return answer;
}

void CheckedCuckooFilter::wipe_and_ask(Key key) {
  if (!judges_slots_ || victim_ == signature(key)) return;
  const std::set<std::uint64_t> words = words_of(signature(key));
  for (const std::uint64_t word : words) alter_cell({array_.id, word}, 0, 0);
  bool answer = false;
  watched([&] { answer = noted(*filter_, Event::Verb::may_contain, key); });
  for (const std::uint64_t word : words) alter_cell({array_.id, word}, 0, word_at(array_, word));
  if (!answer) return;
  reject(text("may_contain(", key,
              ") gave true after the test had emptied the key's buckets; expected false (CF2)."),
         "Does the answer come from the slots, or from a second copy?", signature(key));
}

void CheckedCuckooFilter::check_added(const std::vector<Key>& keys) {
  for (const Key key : keys) hold(key);
  if (!judges_slots_) return;
  const std::string when = text("After ", keys.size(), " keys were added");
  look_at_storage(when, array_.id);
  check_slots(when, "Can a fingerprint be lost when it is moved, or when a key is refused?", true);
}

void CheckedCuckooFilter::hold(Key key) {
  if (!judges_slots_) {
    keys_.insert(key);
    return;
  }
  copies_.insert(signature(key));
  key_with_[signature(key)] = key;
}

KeySignature CheckedCuckooFilter::signature(Key key) const {
  return signature_in(functions_.at(0)(key), functions_.at(1)(key) + 1);
}

std::vector<std::uint64_t> CheckedCuckooFilter::bucket(std::uint64_t index) const {
  const std::uint64_t f = shape_.fingerprint_bits;
  const std::uint64_t width = shape_.slots_per_bucket * f;
  std::vector<std::uint64_t> held;
  for (std::uint64_t start = index * width; start < (index + 1) * width; start += f) {
    const std::uint64_t value = word_at(array_, start / 64) << (64 - f - start % 64) >> (64 - f);
    if (value != 0) held.push_back(value);
  }
  return held;
}

// Enough for the longest walk, or to read the whole filter a thousand times.
Activity CheckedCuckooFilter::watched(const std::function<void()>& call) const {
  return recorded(1'000'000 + 1000 * shape_.buckets * shape_.slots_per_bucket, call);
}

void CheckedCuckooFilter::adopt_functions(const HashSource& source, const Activity& activity) {
  const std::vector<std::uint64_t> due{
      shape_.buckets, (std::uint64_t{1} << shape_.fingerprint_bits) - 1, shape_.buckets};
  std::vector<std::uint64_t> ranges;
  std::set<std::uint64_t> draws;
  for (const FunctionId& id : array_.functions) {
    ranges.push_back(id.range);
    if (was_drawn(id, source, activity)) draws.insert(id.draw);
  }
  if (ranges != due) {
    note_array(array_);
    throw ContractViolation(text("The array's functions have the ranges {", list_of(ranges),
                                 "}; expected {", list_of(due), "} (CF1)."),
                            "Is the array built with h, p and g, in that order?");
  }
  if (draws.size() != due.size()) {
    note_array(array_);
    throw ContractViolation("h, p and g are not three draws from the given source (CF1).",
                            "Is one function used twice, or drawn from a source of your own?");
  }
  for (const FunctionId& id : array_.functions) {
    functions_.push_back(source.function(id.draw, static_cast<std::size_t>(id.range)));
  }
}

// A call may have replaced the array with a copy. Older arrays belong to other filters.
void CheckedCuckooFilter::look_at_storage(const std::string& when, std::uint64_t arrays_before) {
  Layout own = current_layout();
  std::erase_if(own,
                [&](const ArrayView& a) { return a.id <= arrays_before && a.id != array_.id; });
  const std::uint64_t bits = shape_.buckets * shape_.slots_per_bucket * shape_.fingerprint_bits;
  const std::uint64_t words = bits / 64 + (bits % 64 == 0 ? 0 : 1);
  if (own.size() != 1 || own[0].storage != Storage::words || own[0].size != words) {
    if (own.size() == 1) note_array(own[0]);
    throw ContractViolation(
        text(when, ", the storage is ",
             own.size() == 1 ? text("an array of size ", own[0].size) : text(own.size(), " arrays"),
             "; expected one Words array of size ", words, ", for ", bits, " bits (CF1)."),
        "Are the slots packed, f bits each? Does Words take a number of bits, or of words?");
  }
  if (!functions_.empty() && own[0].functions != array_.functions) {
    throw ContractViolation(when + ", the functions have changed; expected them to stay (CF1).",
                            "Without the keys, how could the fingerprints be placed afresh?");
  }
  array_ = std::move(own[0]);
}

KeySignature CheckedCuckooFilter::signature_in(std::uint64_t bucket,
                                               std::uint64_t fingerprint) const {
  const std::uint64_t partner = bucket ^ functions_[2](fingerprint);
  return {fingerprint, std::min(bucket, partner), std::max(bucket, partner)};
}

std::set<std::uint64_t> CheckedCuckooFilter::words_of(const KeySignature& key) const {
  const std::uint64_t width = shape_.slots_per_bucket * shape_.fingerprint_bits;
  std::set<std::uint64_t> words;
  for (const std::uint64_t index : {key.low, key.high}) {
    for (std::uint64_t bit = 0; bit < width; ++bit) words.insert((index * width + bit) / 64);
  }
  return words;
}

void CheckedCuckooFilter::check_slots(const std::string& when, const std::string& hint_if_lost,
                                      bool may_cache) {
  std::multiset<KeySignature> stored;
  for (std::uint64_t i = 0; i < shape_.buckets; ++i) {
    for (const std::uint64_t fingerprint : bucket(i)) stored.insert(signature_in(i, fingerprint));
  }
  victim_.reset();
  if (stored == copies_) return;
  // One missing copy is in a victim cache if the filter still answers for it.
  if (may_cache && stored.size() + 1 == copies_.size() &&
      std::includes(copies_.begin(), copies_.end(), stored.begin(), stored.end())) {
    const KeySignature missing =
        *std::mismatch(stored.begin(), stored.end(), copies_.begin()).second;
    watched([&] {
      if (filter_->may_contain(key_with_.at(missing))) victim_ = missing;
    });
    if (victim_) return;
  }
  const auto complain = [&](const KeySignature& mark, const std::string& hint) {
    note_clue(
        {Clue::About::fingerprint, mark.fingerprint, stored.count(mark) > copies_.count(mark)});
    reject(text(when, ", the number of copies of ", signature_text(mark), " is ",
                stored.count(mark), "; expected ", copies_.count(mark), " (CF2)."),
           hint, mark);
  };
  for (const KeySignature& mark : copies_) {
    if (stored.count(mark) < copies_.count(mark)) complain(mark, hint_if_lost);
  }
  for (const KeySignature& mark : stored) {
    if (stored.count(mark) == copies_.count(mark)) continue;
    complain(mark, "When a fingerprint leaves a slot, are all of the slot's bits cleared?");
  }
}

void CheckedCuckooFilter::check_answer(const std::string& call, const KeySignature& key,
                                       bool answer) const {
  if (answer == copies_.contains(key)) return;
  note_clue({Clue::About::filter_search});
  reject(text(call,
              answer ? " gave true; expected false, as there is no "
                     : " gave false; expected true, as there is a ",
              signature_text(key), "."),
         answer ? "Are all f bits compared, and only in the key's own buckets?"
                : "Do you look at every slot of both buckets, also beyond a free one?",
         key);
}

void CheckedCuckooFilter::check_against_keys(const std::string& call, Key key, bool answer) const {
  if (!answer && keys_.contains(key)) {
    note_clue({Clue::About::filter_search});
    throw ContractViolation(
        call + " gave false; expected true, as the filter holds that key.",
        "Can a fingerprint be lost when it is moved, or when another key is refused or erased?");
  }
  if (answer && keys_.empty()) {
    throw ContractViolation(
        call + " gave true; expected false, as the filter is empty.",
        "Can a fingerprint be 0? When one leaves a slot, are all of the slot's bits cleared?");
  }
}

void CheckedCuckooFilter::check_touched(const std::string& call, const KeySignature& key,
                                        const Activity& seen) const {
  if (!is_judged(Rules::method)) return;
  const std::set<std::uint64_t> allowed = words_of(key);
  for (const Probe& probe : seen.probes) {
    if (allowed.contains(probe.cell)) continue;
    note_probe(probe);
    reject(text(call, " touched word ", probe.cell, "; expected only ",
                list_of({allowed.begin(), allowed.end()}), ", which hold its buckets (CF3)."),
           "Do you look at both of the key's own buckets before any other?", key);
  }
}

void CheckedCuckooFilter::reject(const std::string& message, const std::string& hint,
                                 const KeySignature& focus) const {
  constexpr std::uint64_t first_few = 8;
  std::string picture = "buckets";
  std::size_t shown = 0;
  for (std::uint64_t i = 0; i < shape_.buckets; ++i) {
    if (shape_.buckets > first_few && i != focus.low && i != focus.high) continue;
    picture += text(shown++ == 4 ? "\n       " : "", "   ", i, ": [", list_of(bucket(i)), "]");
  }
  if (shown < shape_.buckets) picture += text("   ... (", shape_.buckets, " buckets)");
  throw ContractViolation(message, hint, picture);
}

}  // namespace hashlab::checks
