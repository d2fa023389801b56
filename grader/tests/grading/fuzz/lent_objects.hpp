#pragma once

// Objects of the grader's, which the student's process may call.

#include <hashlab/bloom/guarded_store.hpp>
#include <map>
#include <set>

namespace grader {

class MapStore : public hashlab::Store {
 public:
  void put(hashlab::Key key, hashlab::Value value) override { entries_[key] = value; }
  std::optional<hashlab::Value> get(hashlab::Key key) const override {
    return entries_.contains(key) ? std::optional(entries_.at(key)) : std::nullopt;
  }
  bool remove(hashlab::Key key) override { return entries_.erase(key) > 0; }
  std::vector<hashlab::Key> keys() const override {
    std::vector<hashlab::Key> all;
    all.reserve(entries_.size());
    for (const auto& entry : entries_) all.push_back(entry.first);
    return all;
  }

 private:
  std::map<hashlab::Key, hashlab::Value> entries_;
};

class SetFilter : public hashlab::Filter {
 public:
  void add(hashlab::Key key) override { keys_.insert(key); }
  bool may_contain(hashlab::Key key) const override { return keys_.contains(key); }

 private:
  std::set<hashlab::Key> keys_;
};

}  // namespace grader
