// Sedgewick: erase inserts the rest of the run again; CLRS closed formulas, g has range m - 1.
#include <algorithm>
#include <array>
#include <deque>
#include <hashlab/probing/probing_table.hpp>
#include <hashlab/random.hpp>
#include <numeric>
#include <set>
#include <vector>

namespace hashlab {
namespace {
using std::size_t;

class Impl final : public Table {
  static constexpr size_t none = size_t(-1);
  ProbeSequence seq;
  TableOptions opt;
  HashSource src;
  Slots a;
  size_t n = 0;
  size_t dead = 0;
  struct Spot {
    size_t hit = none, free = none;
  };
  size_t stride(Key k) const {
    if (seq != ProbeSequence::double_hashing) return 1;
    const size_t m = a.size(), g = a.second_hash(k);
    return m % 2 == 0 ? (2 * g + 1) % m : 1 + g;
  }
  Spot scan(Key k) const {
    const size_t m = a.size();
    size_t pos = a.hash(k), step = stride(k);
    Spot s;
    for (size_t i = 0; i < m; ++i) {
      const Slot& c = a[pos];
      if (c.holds(k)) {
        s.hit = pos;
        break;
      }
      if (!c.occupied() && s.free == none) s.free = pos;
      if (c.empty()) break;
      const size_t t = i + 1;
      pos = (a.hash(k) + (seq == ProbeSequence::quadratic ? t * t : t * step)) % m;
    }
    return s;
  }
  void rebuild(size_t m) {
    const std::vector<Entry> all = a.entries();
    const HashFunction h = src.draw(m);
    a = seq == ProbeSequence::double_hashing ? Slots(m, h, src.draw(m % 2 == 0 ? m / 2 : m - 1))
                                             : Slots(m, h);
    dead = 0;
    for (const Entry& e : all) a.store(scan(e.key).free, e);
  }
  size_t bigger() const {
    const size_t m = a.size();
    return seq == ProbeSequence::linear || (seq == ProbeSequence::double_hashing && m % 2 == 0)
               ? 2 * m
               : next_prime(2 * m);
  }

 public:
  Impl(ProbeSequence q, TableOptions o, const HashSource& s) : seq(q), opt(o), src(s) {
    rebuild(o.capacity);
  }
  Insertion insert(Key k, Value v) override {
    Spot s = scan(k);
    if (s.hit != none) {
      a.store(s.hit, {k, v});
      return Insertion::replaced;
    }
    if (double(n) / double(a.size()) >= opt.max_load) {
      if (!opt.grow) return Insertion::refused;
      rebuild(bigger());
      s = scan(k);
    }
    if (a[s.free].erased()) --dead;
    a.store(s.free, {k, v});
    ++n;
    if (2 * dead > a.size() - n + 1) rebuild(a.size());
    return Insertion::added;
  }
  std::optional<Value> find(Key k) const override {
    const size_t at = scan(k).hit;
    if (at == none) return std::nullopt;
    return a[at].value();
  }
  bool erase(Key k) override {
    size_t i = scan(k).hit;
    if (i == none) return false;
    --n;
    if (seq == ProbeSequence::linear) {
      const size_t m = a.size();
      a.clear(i);
      for (size_t j = (i + 1) % m; a[j].occupied(); j = (j + 1) % m) {
        const Entry redo = a[j].entry();
        a.clear(j);
        a.store(scan(redo.key).free, redo);
      }
      return true;
    }
    a.mark_erased(i);
    ++dead;
    return true;
  }
  size_t size() const override { return n; }
};
}  // namespace

std::unique_ptr<Table> make_probing_table(ProbeSequence sequence, TableOptions options,
                                          const HashSource& source) {
  return std::make_unique<Impl>(sequence, options, source);
}
}  // namespace hashlab
