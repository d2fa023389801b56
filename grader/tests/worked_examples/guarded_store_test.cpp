#include <hashlab/bloom/bloom_filter.hpp>
#include <hashlab/bloom/guarded_store.hpp>
#include <map>

#include "tests/worked_examples/chapter.hpp"

namespace grader {
namespace {

using namespace hashlab;

class CountingStore : public Store {
 public:
  void put(Key key, Value value) override { entries_[key] = value; }
  std::optional<Value> get(Key key) const override {
    ++calls;
    return entries_.contains(key) ? std::optional(entries_.at(key)) : std::nullopt;
  }
  bool remove(Key key) override {
    ++calls;
    return entries_.erase(key) > 0;
  }
  std::vector<Key> keys() const override {
    std::vector<Key> all;
    all.reserve(entries_.size());
    for (const auto& entry : entries_) all.push_back(entry.first);
    return all;
  }

  mutable int calls = 0;

 private:
  std::map<Key, Value> entries_;
};

TEST(WorkedExample, guarded_store) {
  Chapter chapter;
  const auto filter = make_bloom_filter({.bits = 8}, by_division());
  CountingStore slow;
  for (const Key key : {3, 12}) slow.put(key, 0);
  chapter.says("remainder mod 8.");
  chapter.says("holds the keys ", listed(slow.keys(), " and "), " when");
  const auto guard = make_guarded_store(slow, *filter);

  const std::vector<std::pair<std::string, Key>> calls = {
      {"get", 3}, {"get", 5}, {"get", 11}, {"remove", 12}, {"get", 12}, {"remove", 6}};
  for (const auto& [call, key] : calls) {
    slow.calls = 0;
    const bool present = call == "get" ? guard->get(key).has_value() : guard->remove(key);
    const std::string name = written("`", call, "(", key, ")`");
    chapter.has_row(name, slow.calls > 0 ? "yes" : "no");
    if (present) chapter.has_row(name, "yes", "It is there.");
  }

  guard->put(5, 50);
  chapter.says("with `put(5, 50)`. Then ask for each key from 0 to 15.");
  Numbers reaching;
  int found = 0;
  for (Key key = 0; key <= 15; ++key) {
    slow.calls = 0;
    found += guard->get(key) ? 1 : 0;
    if (slow.calls > 0) reaching.push_back(key);
  }
  chapter.says("The keys ", listed(reaching), " reach it, and ", found, " of them");
}

}  // namespace
}  // namespace grader
