#pragma once

// What the checker of the Bloom filters tells the story of a failure.

#include "../story/clues.hpp"
#include "bit_lists.hpp"

namespace hashlab::checks {

// For a may_contain that says yes although one of the key's bits is 0.
inline constexpr const char* all_bits_hint =
    "How many of a key's k bits must be 1, and do you look at them all?";

inline bool ask_filter(const BloomFilter& filter, Key key) {
  note_call(&filter, Event::Verb::may_contain, key);
  const bool answer = filter.may_contain(key);
  note_answer(answer);
  return answer;
}

// At least one of the lists is not empty. An extra 1 is the better clue, since it shows where a
// missing one went.
inline void note_wrong_bits(std::uint64_t array, const Bits& missing, const Bits& extra) {
  const bool is_extra = !extra.empty();
  note_clue(
      {Clue::About::bit, (is_extra ? extra : missing).front(), is_extra ? 0 : 1, Probe{array, 0}});
}

}  // namespace hashlab::checks
