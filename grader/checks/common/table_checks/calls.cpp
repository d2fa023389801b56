#include "table_checks/calls.hpp"

namespace grader {
namespace {

Calls each(Call::Kind kind, const std::vector<Key>& keys) {
  Calls calls;
  calls.reserve(keys.size());
  for (const Key key : keys) {
    calls.push_back({kind, key, kind == Call::Kind::insert ? sampler().between(100, 999) : 0});
  }
  return calls;
}

}  // namespace

Calls operator+(Calls first, const Calls& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Calls inserts(const std::vector<Key>& keys) { return each(Call::Kind::insert, keys); }
Calls finds(const std::vector<Key>& keys) { return each(Call::Kind::find, keys); }
Calls erases(const std::vector<Key>& keys) { return each(Call::Kind::erase, keys); }

Calls alter_and_find(const std::vector<Key>& keys) {
  Calls calls;
  for (const Key key : keys) {
    calls.push_back({Call::Kind::alter, key, sampler().between(1000, 9999)});
    calls.push_back({Call::Kind::find, key});
  }
  return calls;
}

Calls churn(const std::vector<Key>& pool, std::size_t count) {
  using Kind = Call::Kind;
  const std::vector<Kind> kinds{Kind::insert, Kind::insert, Kind::find, Kind::erase, Kind::erase};
  Calls calls;
  while (calls.size() < count) {
    const Kind kind = sampler().pick(kinds);
    calls.push_back(each(kind, {sampler().pick(pool)}).front());
  }
  return calls;
}

std::vector<Key> keys_with_hash(const CheckedTable& table, std::uint64_t value, std::size_t count) {
  std::vector<Key> keys;
  for (Key key = 1; keys.size() < count; ++key) {
    if (table.contract().hash(table.layout().at(0), key) == value) keys.push_back(key);
  }
  return keys;
}

HashScript ideal_script() { return {.seed = sampler().below(10'000)}; }

HashScript colliding_script(const TableKind& kind, const HashRule& rule) {
  HashScript script = ideal_script();
  script.first.assign(kind.colliding_draws, rule);
  if (kind.colliding_draws == 0) script.then = rule;
  return script;
}

}  // namespace grader
