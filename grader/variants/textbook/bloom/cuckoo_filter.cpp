// The paper's insertion, with the shortest walk that the contract allows. It starts in either
// bucket, and a walk that fails is undone.
#include <cstdlib>
#include <hashlab/bloom/cuckoo_filter.hpp>

using namespace hashlab;

class WalkingFilter : public CuckooFilter {
 public:
  WalkingFilter(CuckooFilterShape shape, const HashSource& source)
      : b(shape.slots_per_bucket),
        f(shape.fingerprint_bits),
        h(source.draw(shape.buckets)),
        p(source.draw((1U << f) - 1)),
        g(source.draw(shape.buckets)),
        words((shape.buckets * b * f + 63) / 64, {h, p, g}) {}

  bool add(Key key) override {
    std::uint64_t t = p(key) + 1;
    if (change(h(key), 0, t) || change(h(key) ^ g(t), 0, t)) return true;
    std::size_t i = std::rand() % 2 == 0 ? h(key) : h(key) ^ g(t);
    std::vector<std::size_t> path;
    while (path.size() < 100) {
      path.push_back(i * b + static_cast<std::size_t>(std::rand()) % b);
      t = put(path.back(), t);
      i ^= g(t);
      if (change(i, 0, t)) return true;
    }
    for (; !path.empty(); path.pop_back()) t = put(path.back(), t);
    return false;
  }

  bool may_contain(Key key) const override {
    const std::uint64_t t = p(key) + 1;
    for (std::size_t j = 0; j < b; ++j) {
      if (get(h(key) * b + j) == t || get((h(key) ^ g(t)) * b + j) == t) return true;
    }
    return false;
  }

  bool erase(Key key) override {
    const std::uint64_t t = p(key) + 1;
    return change(h(key), t, 0) || change(h(key) ^ g(t), t, 0);
  }

 private:
  std::uint64_t get(std::size_t slot) const {
    return (words[slot * f / 64] >> (slot * f % 64)) % (1U << f);
  }

  // Returns what was there.
  std::uint64_t put(std::size_t slot, std::uint64_t t) {
    const std::uint64_t old = get(slot);
    words[slot * f / 64] += (t - old) << (slot * f % 64);
    return old;
  }

  bool change(std::size_t bucket, std::uint64_t from, std::uint64_t to) {
    for (std::size_t slot = bucket * b; slot < bucket * b + b; ++slot) {
      if (get(slot) != from) continue;
      put(slot, to);
      return true;
    }
    return false;
  }

  std::size_t b, f;
  HashFunction h, p, g;
  Words words;
};

std::unique_ptr<CuckooFilter> hashlab::make_cuckoo_filter(CuckooFilterShape shape,
                                                          const HashSource& source) {
  return std::make_unique<WalkingFilter>(shape, source);
}
