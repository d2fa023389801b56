// Adds a key only if the filter does not already say yes to it, as one does to count distinct keys.
#include <hashlab/bloom/guarded_store.hpp>

namespace hashlab {
namespace {

class SparingGuard : public Store {
 public:
  SparingGuard(Store& slow, Filter& filter) : slow_(slow), filter_(filter) {
    for (const Key key : slow.keys()) learn(key);
  }

  void put(Key key, Value value) override {
    learn(key);
    slow_.put(key, value);
  }

  std::optional<Value> get(Key key) const override {
    return filter_.may_contain(key) ? slow_.get(key) : std::nullopt;
  }

  bool remove(Key key) override { return filter_.may_contain(key) && slow_.remove(key); }

  std::vector<Key> keys() const override { return slow_.keys(); }

 private:
  void learn(Key key) {
    if (!filter_.may_contain(key)) filter_.add(key);
  }

  Store& slow_;
  Filter& filter_;
};

}  // namespace

std::unique_ptr<Store> make_guarded_store(Store& slow, Filter& filter) {
  return std::make_unique<SparingGuard>(slow, filter);
}

}  // namespace hashlab
