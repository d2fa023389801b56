#include "bulk/stores.hpp"

#include <utility>

#include "bulk/counter.hpp"

namespace grader {
namespace {

class NumberedStore : public hashlab::Store {
 public:
  explicit NumberedStore(std::size_t count) : values_(2 * count) {
    for (hashlab::Key key = 0; key < count; ++key) values_[key] = key + 1;
  }

  void put(hashlab::Key key, hashlab::Value value) override { values_.at(key) = value; }

  std::optional<hashlab::Value> get(hashlab::Key key) const override {
    return key < values_.size() ? values_[key] : std::nullopt;
  }

  bool remove(hashlab::Key key) override {
    return key < values_.size() && std::exchange(values_[key], std::nullopt).has_value();
  }

  std::vector<hashlab::Key> keys() const override {
    charge_steps(values_.size());
    std::vector<hashlab::Key> all;
    all.reserve(values_.size());
    for (hashlab::Key key = 0; key < values_.size(); ++key) {
      if (values_[key]) all.push_back(key);
    }
    return all;
  }

 private:
  std::vector<std::optional<hashlab::Value>> values_;
};

class NumberedFilter : public hashlab::Filter {
 public:
  explicit NumberedFilter(std::size_t room) : given_(room) {}

  void add(hashlab::Key key) override {
    if (key < given_.size()) given_[key] = true;
  }

  bool may_contain(hashlab::Key key) const override { return key >= given_.size() || given_[key]; }

 private:
  std::vector<bool> given_;
};

}  // namespace

std::unique_ptr<hashlab::Store> make_numbered_store(std::size_t count) {
  return std::make_unique<NumberedStore>(count);
}

std::unique_ptr<hashlab::Filter> make_numbered_filter(std::size_t room) {
  return std::make_unique<NumberedFilter>(room);
}

std::vector<std::uint64_t> call_store(hashlab::Store& store, StoreCall call, hashlab::Key first,
                                      hashlab::Key end) {
  const Muted muted;
  std::vector<std::uint64_t> answers(end - first);
  for (hashlab::Key key = first; key < end; ++key) {
    renew_step_budget();
    if (call == StoreCall::put) store.put(key, key + 1);
    if (call == StoreCall::get) answers[key - first] = store.get(key).value_or(0);
    if (call == StoreCall::remove) answers[key - first] = store.remove(key) ? 1 : 0;
  }
  return answers;
}

}  // namespace grader
