#pragma once

// Finds the events behind a clue, and puts them into words. A story states only what was logged.

#include <hashlab/testing/picture.hpp>

#include "clues.hpp"
#include "history.hpp"

namespace hashlab::checks {

struct Story : Explanation {
  std::vector<std::size_t> moments = {};  // those that it speaks of
  std::optional<Key> hidden_key = {};     // a key that a later search may miss
};

// With no clue, only a write to a copy is looked for.
Story story_of(const History& history, const std::optional<Clue>& clue);

// Ends a story of damage with the search that then missed its key, if that is what `clue` is.
void add_missed_search(Story& story, const History& history, const Clue& clue);

// An index into History::moments.
using When = std::optional<std::size_t>;

// One story in the making, about the table or filter that was called last.
class Teller {
 public:
  explicit Teller(const History& events) : history(events) {}

  const Moment& operator[](When when) const { return history.moments.at(when.value()); }

  // The last such moment before `end`, and the first from `start` on.
  When last(const std::function<bool(const Moment&)>& fits, When end = {}) const;
  When first(const std::function<bool(const Moment&)>& fits, When start = {}) const;

  When last_call() const;
  // The last look at a cell or a node in that call's search for its key.
  When end_of_search() const;

  // "line 41"
  std::string line(When when) const;
  // "by line 41", or "at or after line 41" for a write through a reference that the line took.
  std::string by(When when) const;
  // "in insert(3, 30)"
  std::string during(When when) const { return "in " + (*this)[when].call; }
  // "cell 3"
  std::string cell(When when) const;

  // Lists the line, if there is room. Call it for the most telling line first.
  void name(When when, const std::string& role);
  void name(const CodeLine& line, const std::string& role);
  void name_caller(When when);
  // The test that led to a write is often where the mistake is.
  void name_look_before(When write);

  // These give true, so that a rule can end with them.
  bool tell(const std::string& words);
  bool tell_cause(const std::string& words, const std::string& hint = {});

  const History& history;
  Story story;

 private:
  bool is_through_reference(When when) const;
};

// The rules. Each gives false, and leaves the story empty, if it does not apply.
bool tell_of_copy(Teller& teller, std::optional<Key> key);
bool tell_of_other_function(Teller& teller, Key key);
bool tell_of_array(Teller& teller, std::uint64_t array);
bool tell_of_array_count(Teller& teller, std::uint64_t expected);
bool tell_of_key(Teller& teller, const Clue& clue);
bool tell_of_bits(Teller& teller, const Clue& clue);
bool tell_of_fingerprint(Teller& teller, const Clue& clue);
bool tell_of_filter_search(Teller& teller);

}  // namespace hashlab::checks
