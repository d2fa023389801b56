// Pagh and Rodler: MaxLoop rounds of two moves, and a rehash after r^2 insertions.
#include <algorithm>
#include <array>
#include <deque>
#include <hashlab/cuckoo/cuckoo_table.hpp>
#include <hashlab/random.hpp>
#include <numeric>
#include <set>
#include <vector>

namespace hashlab {
namespace {
using std::size_t;

class Impl final : public Table {
  TableOptions opt;
  HashSource src;
  Slots T1, T2;
  size_t n = 0, since = 0;
  size_t MaxLoop;
  static bool swap_in(Slots& T, Entry& x) {
    const size_t i = T.hash(x.key);
    const bool vacant = T[i].empty();
    x = T.exchange(i, x);
    return vacant;
  }
  bool walk(Entry& x, size_t rounds) {
    for (size_t loop = 0; loop < rounds; ++loop) {
      if (swap_in(T1, x)) return true;
      if (swap_in(T2, x)) return true;
    }
    return false;
  }
  void fresh(size_t r) {
    T1 = Slots(r, src.draw(r));
    T2 = Slots(r, src.draw(r));
    since = 0;
  }
  void rehash(size_t r, Entry nestless) {
    std::vector<Entry> all = T1.entries();
    for (const Entry& e : T2.entries()) all.push_back(e);
    all.push_back(nestless);
    for (;;) {
      fresh(r);
      bool ok = true;
      for (Entry e : all)
        if (!walk(e, all.size() + 2)) {
          ok = false;
          break;
        }
      if (ok) return;
    }
  }

 public:
  Impl(TableOptions o, const HashSource& s) : opt(o), src(s), MaxLoop(o.eviction_limit) {
    fresh(o.capacity);
  }
  Insertion insert(Key key, Value value) override {
    Entry x{key, value};
    for (Slots* T : {&T1, &T2})
      if ((*T)[T->hash(key)].holds(key)) {
        T->store(T->hash(key), x);
        return Insertion::replaced;
      }
    const size_t r = T1.size();
    const bool full = double(n) / double(2 * r) >= opt.max_load;
    if (full && !opt.grow) return Insertion::refused;
    if (full)
      rehash(2 * r, x);
    else if (++since > r * r || !walk(x, MaxLoop))
      rehash(r, x);
    ++n;
    return Insertion::added;
  }
  std::optional<Value> find(Key key) const override {
    const Slot& p = T1[T1.hash(key)];
    const Slot& q = T2[T2.hash(key)];
    if (p.holds(key)) return p.value();
    if (q.holds(key)) return q.value();
    return std::nullopt;
  }
  bool erase(Key key) override {
    for (Slots* T : {&T1, &T2}) {
      const size_t i = T->hash(key);
      if ((*T)[i].holds(key)) {
        T->clear(i);
        --n;
        return true;
      }
    }
    return false;
  }
  size_t size() const override { return n; }
};
}  // namespace

std::unique_ptr<Table> make_cuckoo_table(TableOptions options, const HashSource& source) {
  return std::make_unique<Impl>(options, source);
}
}  // namespace hashlab
