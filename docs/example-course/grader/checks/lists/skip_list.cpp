// The hidden checks. Each has a name, a weight and a title.

#include <hashlab/lists/skip_list.hpp>
#include <set>

#include "checking/model.hpp"
#include "statistics/statistic.hpp"

namespace {

using namespace grader;
using namespace hashlab;

// What the answers should be. The grader makes up the calls, and shrinks a failure to a few.
auto set_model() {
  Model model(MADE_BY(make_skip_list(1)), std::set<int>());
  model.method("insert", &SkipList::insert,
               [](auto& keys, int key) { return keys.insert(key).second; });
  model.method("contains", &SkipList::contains,
               [](auto& keys, int key) { return keys.contains(key); });
  model.method("erase", &SkipList::erase, [](auto& keys, int key) { return keys.erase(key) > 0; });
  model.method("size", &SkipList::size, [](auto& keys) { return keys.size(); });
  return model;
}

HIDDEN_TEST(skip_list, insert_and_find, 5, "finds what was inserted, and nothing else") {
  set_model().expect_same_answers({"insert", "contains"});
}

HIDDEN_TEST(skip_list, any_calls, 5, "answers as a set does, after any calls") {
  set_model().expect_same_answers();
}

HIDDEN_TEST(skip_list, cost, 3, "a search uses the upper levels") {
  set_model().expect_quick("contains", "insert", "logarithmic time (S2)");
}

HIDDEN_TEST(skip_list, memory, 1, "frees every node") { set_model().expect_no_leak(); }

// The band comes from the law, so that a fair coin all but never fails.
STATISTICAL_TEST(skip_list, levels, 4, "each level has half the keys of the one below") {
  const auto list = make_skip_list(sampler().next());
  const auto count = static_cast<int>(trials_needed(RateLaw::exactly(0.25)));
  int in_level_2 = 0;
  int in_level_3 = 0;
  for (int key = count; key > 0; --key) {
    list->insert(key);
    const std::size_t height = list->height(key);
    in_level_2 += height >= 2 ? 1 : 0;
    in_level_3 += height >= 3 ? 1 : 0;
  }
  const std::string hint = "Is a fair coin tossed afresh for each level of each key (S1)?";
  expect_in_band(rate_statistic("keys in level 2", in_level_2, count, RateLaw::exactly(0.5)), hint,
                 hint);
  expect_in_band(rate_statistic("keys in level 3", in_level_3, count, RateLaw::exactly(0.25)), hint,
                 hint);
}

}  // namespace
