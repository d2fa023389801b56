// Fotakis, Pagh, Sanders and Spirakis: a random walk that never steps straight back.
#include <algorithm>
#include <array>
#include <deque>
#include <hashlab/cuckoo/d_ary_cuckoo.hpp>
#include <hashlab/random.hpp>
#include <numeric>
#include <set>
#include <vector>

namespace hashlab {
namespace {
using std::size_t;

struct Impl : Table {
  size_t d;
  TableOptions o;
  HashSource src;
  std::vector<Slots> t;
  Random rng{2003};
  size_t n = 0;
  Impl(size_t ways, TableOptions options, const HashSource& s) : d(ways), o(options), src(s) {
    fresh(o.capacity);
  }
  void fresh(size_t m) {
    t.clear();
    for (size_t j = 0; j < d; ++j) t.emplace_back(m, src.draw(m));
  }
  bool walk(Entry& x, size_t limit) {
    size_t from = d;
    for (size_t moves = 0;; ++moves) {
      for (Slots& a : t)
        if (const size_t i = a.hash(x.key); a[i].empty()) {
          a.store(i, x);
          return true;
        }
      if (moves == limit) return false;
      from = from == d ? rng.below(d) : (from + 1 + rng.below(d - 1)) % d;
      x = t[from].exchange(t[from].hash(x.key), x);
    }
  }
  void rehash(size_t m, Entry x) {
    std::vector<Entry> all{x};
    for (const Slots& a : t)
      for (const Entry& e : a.entries()) all.push_back(e);
    const size_t patience = 4 * all.size() + 100;
    do fresh(m);
    while (!std::all_of(all.begin(), all.end(), [&](Entry e) { return walk(e, patience); }));
  }
  size_t which(Key k) const {
    size_t j = 0;
    while (j < d && !t[j][t[j].hash(k)].holds(k)) ++j;
    return j;
  }
  Insertion insert(Key k, Value v) override {
    Entry x{k, v};
    if (size_t j = which(k); j < d) {
      t[j].store(t[j].hash(k), x);
      return Insertion::replaced;
    }
    const size_t m = t[0].size();
    if (double(n) / double(d * m) >= o.max_load) {
      if (!o.grow) return Insertion::refused;
      rehash(2 * m, x);
    } else if (!walk(x, o.eviction_limit)) {
      rehash(m, x);
    }
    ++n;
    return Insertion::added;
  }
  std::optional<Value> find(Key k) const override {
    const size_t j = which(k);
    if (j == d) return std::nullopt;
    return t[j][t[j].hash(k)].value();
  }
  bool erase(Key k) override {
    const size_t j = which(k);
    if (j == d) return false;
    t[j].clear(t[j].hash(k));
    --n;
    return true;
  }
  size_t size() const override { return n; }
};
}  // namespace

std::unique_ptr<Table> make_d_ary_cuckoo(std::size_t d, TableOptions options,
                                         const HashSource& source) {
  return std::make_unique<Impl>(d, options, source);
}
}  // namespace hashlab
