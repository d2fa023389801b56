// Sedgewick: doubles when full, halves at an eighth; move-to-front on replacement.
#include <algorithm>
#include <array>
#include <deque>
#include <hashlab/chaining/chained_table.hpp>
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
  Chains st;
  size_t n = 0;
  double load() const { return double(n) / double(st.size()); }
  static void push(Link& head, Link x) {
    x->next = std::move(head);
    head = std::move(x);
  }
  static Link pop(Link& at) {
    Link x = std::move(at);
    at = std::move(x->next);
    return x;
  }
  Link* locate(Key key) {
    Link* p = &st[st.hash(key)];
    while (*p && (*p)->key() != key) p = &(*p)->next;
    return p;
  }
  void resize(size_t m) {
    Chains t(m, src.draw(m));
    for (size_t i = 0; i < st.size(); i++)
      while (st[i]) {
        Link x = pop(st[i]);
        const size_t b = t.hash(x->key());
        push(t[b], std::move(x));
      }
    st = std::move(t);
  }

 public:
  Impl(TableOptions o, const HashSource& s) : opt(o), src(s) { resize(o.capacity); }
  Insertion insert(Key key, Value val) override {
    if (Link* p = locate(key); *p) {
      (*p)->value = val;
      push(st[st.hash(key)], pop(*p));
      return Insertion::replaced;
    }
    if (load() >= opt.max_load) {
      if (!opt.grow) return Insertion::refused;
      resize(2 * st.size());
    }
    push(st[st.hash(key)], std::make_unique<Node>(key, val));
    n++;
    return Insertion::added;
  }
  std::optional<Value> find(Key key) const override {
    for (const Node* x = st[st.hash(key)].get(); x; x = x->next.get())
      if (x->key() == key) return x->value;
    return std::nullopt;
  }
  bool erase(Key key) override {
    Link* p = locate(key);
    if (!*p) return false;
    pop(*p);
    n--;
    if (opt.grow && st.size() > opt.capacity && load() <= opt.max_load / 8) resize(st.size() / 2);
    return true;
  }
  size_t size() const override { return n; }
};
}  // namespace

std::unique_ptr<Table> make_chained_table(TableOptions options, const HashSource& source) {
  return std::make_unique<Impl>(options, source);
}
}  // namespace hashlab
