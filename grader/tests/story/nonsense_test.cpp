// The events come from the student's process, so any at all must give a well-formed replay.

#include <gtest/gtest.h>

#include <hashlab/random.hpp>
#include <nlohmann/json.hpp>

#include "../../../handout/src/story/replay.hpp"

namespace hashlab::checks {
namespace {

// Mostly small, so that events speak of the same arrays, cells and keys.
std::uint64_t any_number(Random& random) {
  return random.below(12) == 0 ? UINT64_MAX - random.below(2) : random.below(4);
}

Moment any_moment(Random& random) {
  Moment moment;
  moment.kind = static_cast<Event::Kind>(random.below(14));
  moment.verb = static_cast<Event::Verb>(random.below(10));
  moment.storage = static_cast<Storage>(random.below(5));
  for (std::uint64_t* field : {&moment.array, &moment.index, &moment.key, &moment.value}) {
    *field = any_number(random);
  }
  for (std::uint64_t i = random.below(3); i > 0; --i) {
    moment.functions.push_back({0, any_number(random), any_number(random)});
  }
  for (std::uint64_t i = random.below(3); i > 0; --i) {
    moment.cells.push_back({0, random.below(5) == 0, any_number(random), any_number(random)});
  }
  for (std::uint64_t i = random.below(4); i > 0; --i) moment.stack.push_back(random.below(6));
  return moment;
}

Code odd_code(const std::vector<std::uint64_t>& addresses) {
  Code code{{{"a.cpp", "f(a[0]\n</script><!-- \xff \xed\xa0\x80 \xc3\xa9 \"\\\x01\nb[i] ="}}};
  for (const std::uint64_t address : addresses) {
    code.lines.push_back({{0, static_cast<int>(address), "f"}});
  }
  return code;
}

TEST(Nonsense, AnyEventsGiveAReplayThatIsJsonAndHasNoMarkup) {
  Random random(1);
  std::size_t stories = 0;
  for (int round = 0; round < 3000; ++round) {
    std::vector<Moment> moments(1 + random.below(round % 100 == 0 ? 900 : 40));
    for (Moment& moment : moments) moment = any_moment(random);
    const History history(moments, odd_code);
    Clue clue{static_cast<Clue::About>(round % 10), any_number(random)};
    if (random.below(3) > 0) clue.value = any_number(random);
    if (random.below(3) > 0) clue.cell = Probe{any_number(random), any_number(random)};
    Story story = story_of(history, clue);
    add_missed_search(story, history, {Clue::About::search, clue.key, 1});
    ASSERT_LE(story.lines.size(), 3U);
    stories += story.story.empty() ? 0 : 1;

    const std::string replay = replay_of(history, story, "<b>\xfe");
    if (replay.empty()) continue;
    ASSERT_TRUE(nlohmann::json::accept(replay)) << replay;
    ASSERT_EQ(replay.find('<'), std::string::npos);
  }
  EXPECT_GT(stories, 300U);
}

}  // namespace
}  // namespace hashlab::checks
