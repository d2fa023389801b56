// Knuth: Algorithm R (backward shift) for linear probing; steps made coprime by gcd.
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
    size_t c = g;
    while (std::gcd(c, m) != 1) c = (c + 1) % m;
    return c;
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
      pos = (pos + (seq == ProbeSequence::quadratic ? 2 * i + 1 : step)) % m;
    }
    return s;
  }
  void rebuild(size_t m) {
    const std::vector<Entry> all = a.entries();
    const HashFunction h = src.draw(m);
    a = seq == ProbeSequence::double_hashing ? Slots(m, h, src.draw(m)) : Slots(m, h);
    dead = 0;
    for (const Entry& e : all) a.store(scan(e.key).free, e);
  }
  size_t bigger() const {
    const size_t m = a.size();
    return seq == ProbeSequence::linear ? m + (m + 1) / 2 : next_prime(m + (m + 1) / 2);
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
      for (size_t j = (i + 1) % m; !a[j].empty(); j = (j + 1) % m) {
        const size_t r = a.hash(a[j].key());
        if (i < j ? (i < r && r <= j) : (i < r || r <= j)) continue;
        a.store(i, a[j].entry());
        a.clear(j);
        i = j;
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
