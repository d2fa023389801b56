#include <algorithm>
#include <hashlab/testing/story.hpp>

#include "clues.hpp"
#include "history.hpp"
#include "replay.hpp"
#include "teller.hpp"

namespace hashlab::checks {
namespace {

struct NotedClue {
  Clue clue;
  std::size_t events;  // how many came before it
  const void* owner;
};

struct Notebook {
  std::vector<Moment> moments = {};
  std::vector<NotedClue> clues = {};
  const void* owner = nullptr;
  Event::Verb verb = Event::Verb::make;
  std::size_t calls_ahead = 0;
  std::size_t making = 0;
  std::optional<std::size_t> violation = {};
  bool overflowed = false;
  // A call began after the overflow, so the call that fails is not in the log.
  bool abandoned = false;
};

std::optional<Notebook> notebook;

bool is_noting() { return notebook && !notebook->abandoned; }

void write_down(Event event) {
  if (notebook->overflowed) {
    notebook->abandoned = notebook->abandoned || event.kind == Event::Kind::call;
    return;
  }
  notebook->overflowed =
      event.kind == Event::Kind::overflow || notebook->moments.size() >= 2 * Event::most;
  notebook->moments.push_back({std::move(event), notebook->owner});
}

// After a crash there is nobody to ask, and the events so far have to do.
bool try_to_gather() {
  try {
    for (Event& event : take_events()) write_down(std::move(event));
    return true;
  } catch (const std::exception&) {
    return false;
  }
}

bool try_to_log(bool on) {
  try {
    log_events(on);
    return true;
  } catch (const std::exception&) {
    return false;
  }
}

// How many events there are up to the end of the call that the checker is at.
std::size_t events_judged() {
  try_to_gather();
  std::size_t count = notebook->moments.size();
  for (std::size_t ahead = notebook->calls_ahead; ahead > 0 && count > 0;) {
    if (notebook->moments[--count].kind == Event::Kind::call) --ahead;
  }
  return count;
}

// Without the destruction that an exception causes on its way out of the test.
std::size_t events_before_clearing_up() {
  const std::vector<Moment>& moments = notebook->moments;
  const auto last = std::find_if(moments.rbegin(), moments.rend(), [](const Moment& moment) {
    return moment.kind != Event::Kind::drop && moment.kind != Event::Kind::free_node;
  });
  return static_cast<std::size_t>(moments.rend() - last);
}

// The cells of each copy of an array are tracked separately, so many large copies cost too much.
bool is_too_heavy() {
  constexpr std::size_t most_copied_cells = 20'000;
  std::size_t changes = 0;
  std::size_t copied = 0;
  for (const Moment& moment : notebook->moments) {
    if (moment.changes_a_cell()) ++changes;
    if (moment.kind == Event::Kind::make && moment.value != 0) copied += changes;
  }
  return copied > most_copied_cells;
}

// A check that judges answers alone goes on after damage, so its first clue says more than its
// last.
Story story_from_clues(const History& whole) {
  std::vector<NotedClue> clues = notebook->clues;
  std::erase_if(clues, [&](const NotedClue& noted) {
    return noted.owner != notebook->owner || noted.events > whole.moments.size();
  });
  if (clues.empty()) return story_of(whole, std::nullopt);
  Story story = story_of(whole.until(clues.front().events), clues.front().clue);
  if (clues.back().events > clues.front().events)
    add_missed_search(story, whole, clues.back().clue);
  return story;
}

}  // namespace

Chronicle::Chronicle() {
  notebook = Notebook();
  try_to_log(true);
}

Chronicle::~Chronicle() {
  notebook.reset();
  try_to_log(false);
}

Explanation Chronicle::explain(const std::string& message, bool by_checker,
                               const CodeFinder& find) const {
  if (!is_noting()) return {};
  try_to_gather();
  if (notebook->abandoned || is_too_heavy()) return {};
  const bool is_judged = by_checker && notebook->violation;
  const auto count =
      static_cast<std::ptrdiff_t>(is_judged ? *notebook->violation : events_before_clearing_up());
  const History history({notebook->moments.begin(), notebook->moments.begin() + count}, find);
  Story story;
  if (!notebook->overflowed) {
    story = is_judged ? story_from_clues(history) : story_of(history, std::nullopt);
  }
  story.replay = replay_of(history, story, message);
  return story;
}

void note_clue(const Clue& clue) {
  if (is_noting()) notebook->clues.push_back({clue, events_judged(), notebook->owner});
}

void withdraw_clues() {
  if (!is_noting()) return;
  std::erase_if(notebook->clues,
                [](const NotedClue& noted) { return noted.owner == notebook->owner; });
}

void note_violation() {
  if (is_noting()) notebook->violation = events_judged();
}

void note_call(const void* owner, Event::Verb verb, Key key, Value value) {
  if (!is_noting()) return;
  note_turn(owner);
  notebook->verb = verb;
  write_down({.kind = Event::Kind::call, .verb = verb, .key = key, .value = value});
}

void note_answer(std::optional<Value> answer) {
  if (!is_noting()) return;
  try_to_gather();
  write_down({.kind = Event::Kind::answer,
              .verb = notebook->verb,
              .index = answer ? 0U : 1U,
              .value = answer.value_or(0)});
}

void note_turn(const void* owner) {
  if (!is_noting()) return;
  try_to_gather();
  notebook->owner = owner;
  notebook->calls_ahead = 0;
}

void note_calls_ahead(std::size_t calls) {
  if (is_noting()) notebook->calls_ahead = calls;
}

void note_making(std::uint64_t slots_per_bucket, std::uint64_t fingerprint_bits) {
  if (!is_noting()) return;
  note_call(nullptr, Event::Verb::make, slots_per_bucket, fingerprint_bits);
  notebook->making = notebook->moments.size() - 1;
}

void note_made(const void* owner) {
  if (!is_noting()) return;
  note_answer();
  notebook->owner = owner;
  // An earlier table may have had this address.
  withdraw_clues();
  for (std::size_t i = 0; i < notebook->moments.size(); ++i) {
    const void*& its = notebook->moments[i].owner;
    if (its == owner) its = nullptr;
    if (i >= notebook->making) its = owner;
  }
}

}  // namespace hashlab::checks
