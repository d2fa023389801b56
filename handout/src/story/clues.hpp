#pragma once

// What the checkers add to a Chronicle. While there is none, these do nothing.

#include <hashlab/testing/events.hpp>
#include <optional>

namespace hashlab::checks {

// What a violation is about. A checker notes it just before it throws.
struct Clue {
  enum class About {
    contents,     // `key` should be stored once with `value`, or not at all if there is none
    placement,    // `key` is in a wrong cell. A search for it ends at `cell`, if that is given
    search,       // the last call did not see that `key` has `value`, or is absent
    probe,        // the last call should not have touched `cell`
    cell,         // `cell` holds what it should not
    array,        // the array of `cell` has a wrong size or function
    array_count,  // there should be `value` arrays
    bit,          // bit `key` of the array of `cell` should be `value`
    fingerprint,  // there are too few copies of the fingerprint `key`, or too many if `value` is 1
    filter_search,  // a filter's last call gave a wrong answer
  };

  About about;
  Key key = 0;
  std::optional<Value> value = {};
  std::optional<Probe> cell = {};
};

void note_clue(const Clue& clue);

inline void note_array(const ArrayView& array) {
  note_clue({.about = Clue::About::array, .cell = Probe{array.id, 0}});
}

inline void note_misplaced(const CellView& entry, std::optional<Probe> end_of_search = {}) {
  note_clue({Clue::About::placement, entry.key, entry.value, end_of_search});
}

inline void note_probe(Probe cell) { note_clue({.about = Clue::About::probe, .cell = cell}); }

// For a violation that turns out not to count.
void withdraw_clues();

// Every ContractViolation calls this: the story ends here.
void note_violation();

// `owner` tells one table or filter from another. For a factory, see note_made().
void note_call(const void* owner, Event::Verb verb, Key key = 0, Value value = 0);
void note_answer(std::optional<Value> answer = 0);

// Before observe(), which logs its own calls.
void note_turn(const void* owner);

// After it: the checker is at the call that has so many after it.
void note_calls_ahead(std::size_t calls);

// Before a factory is called. A cuckoo filter says how its words are cut up.
void note_making(std::uint64_t slots_per_bucket = 0, std::uint64_t fingerprint_bits = 0);
void note_made(const void* owner);

}  // namespace hashlab::checks
