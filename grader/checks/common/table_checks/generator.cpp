#include "table_checks/generator.hpp"

#include <algorithm>
#include <cmath>

#include "checking/swarm.hpp"
#include "table_checks/calls.hpp"

namespace grader {
namespace {

// A load of a few decimals. Whether a fixed table has room must not hang on a rounding error, so
// load * cells keeps clear of the whole numbers.
double uneven_load(double highest, std::size_t cells) {
  // With 1,000 cells, every load in thousandths makes a whole number.
  std::uint64_t unit = 1000;
  while (cells % unit == 0) unit *= 10;
  const std::uint64_t most = std::llround(static_cast<double>(unit) * highest);
  for (;;) {
    const std::uint64_t parts = sampler().between(most / 5, most);
    if (parts * cells % unit != 0) return static_cast<double>(parts) / static_cast<double>(unit);
  }
}

TableOptions any_options(const TableKind& kind, std::size_t largest_capacity, bool grow) {
  const std::size_t capacity = kind.capacity_near(
      one_in(2) ? any_size(1, largest_capacity) : sampler().between(1, largest_capacity));
  // Only chaining allows a load above 1, and it allows any.
  const double highest =
      kind.max_load > 1 && one_in(3) ? sampler().pick<double>({8, 32}) : kind.max_load;
  return {.capacity = capacity,
          .max_load = one_in(3) ? highest : uneven_load(highest, kind.hashed_arrays * capacity),
          .grow = grow};
}

HashRule any_bad_rule(std::size_t capacity) {
  switch (sampler().below(4)) {
    case 0:
      return HashRule::constant(one_in(2) ? capacity - 1 : sampler().below(3));
    case 1:
      return HashRule::crowded(any_size(2, 12));
    case 2:
      return HashRule::modulo(any_size(2, 16));
    default:
      return HashRule::modulo();
  }
}

HashScript any_script(const TableKind& kind, const TableOptions& options) {
  if (one_in(4)) return ideal_script();
  HashScript script = colliding_script(kind, any_bad_rule(options.capacity));
  if (kind.colliding_draws == 0) return script;

  // Some later rehashes fail too. In a growing table each failure may multiply the size.
  if (options.grow && one_in(2)) script.first.clear();
  const std::size_t good = options.grow ? sampler().below(4) : 0;
  const std::size_t bad = options.grow ? 1 : one_in(2) ? 0 : any_size(1, 12);
  script.first.resize(script.first.size() + good * kind.colliding_draws);
  const HashRule rule = one_in(3) ? HashRule::constant(2) : any_bad_rule(options.capacity);
  script.first.resize(script.first.size() + bad * kind.colliding_draws, rule);
  if (!options.grow && one_in(5)) {
    // Each failure may take several walks of the whole limit, and all are within one call.
    const std::size_t affordable = std::max<std::size_t>(10, 10'000 / options.eviction_limit);
    const std::size_t failures = std::min<std::size_t>(any_size(10, 140), affordable);
    script.first.assign(failures * kind.colliding_draws, HashRule::constant(2));
  }
  return script;
}

std::vector<std::uint64_t> pool_with_extremes(std::size_t count) {
  std::vector<std::uint64_t> pool = number_pool(count);
  for (const std::uint64_t extreme : {std::uint64_t{0}, UINT64_MAX}) {
    if (one_in(2) && std::ranges::find(pool, extreme) == pool.end()) {
      pool[sampler().below(pool.size())] = extreme;
    }
  }
  return pool;
}

class CallWriter {
 public:
  explicit CallWriter(std::vector<Key> pool) : pool_(std::move(pool)) {
    if (!one_in(3)) values_ = pool_with_extremes(any_size(2, 8));
    // So that key 0 has the value 0, and the largest key the largest value.
    values_are_keys_ = one_in(4);
  }

  void fill() { each(Call::Kind::insert, pool_.size()); }
  void look_up_all() { each(Call::Kind::find, pool_.size()); }

  // A few keys stay, to be lost if the table shrinks.
  void drain() {
    if (one_in(2)) sampler().shuffle(pool_);
    each(Call::Kind::erase, pool_.size() - sampler().below(std::min<std::size_t>(pool_.size(), 4)));
  }

  void churn() {
    const Mix mix(3);
    for (std::size_t left = any_size(4, 20 + 2 * pool_.size()); left > 0; --left) {
      add(static_cast<Call::Kind>(mix.pick()), sampler().pick(pool_));
    }
  }

  // Each key goes out as a later one comes in, which leaves tombstones everywhere.
  void slide() {
    sampler().shuffle(pool_);
    // The extreme keys may stay in the table all the while, to meet every purge.
    std::vector<Key> passing = pool_;
    if (pool_.size() > 2 && one_in(2)) {
      for (const Key key : {Key{0}, Key{UINT64_MAX}}) {
        if (std::erase(passing, key) > 0) add(Call::Kind::insert, key);
      }
    }
    const std::size_t window = sampler().below(one_in(2) ? passing.size() : 1);
    const std::size_t turns = std::max<std::size_t>(pool_.size(), one_in(2) ? any_size(8, 80) : 0);
    for (std::size_t i = 0; i < turns; ++i) {
      add(Call::Kind::insert, passing[(i + window) % passing.size()]);
      add(Call::Kind::erase, passing[i % passing.size()]);
    }
  }

  Calls calls;

 private:
  void add(Call::Kind kind, Key key) {
    Value value = 0;
    if (kind == Call::Kind::insert) {
      value = values_.empty() ? sampler().between(100, 999) : sampler().pick(values_);
    }
    calls.push_back({kind, key, values_are_keys_ && kind == Call::Kind::insert ? key : value});
  }

  void each(Call::Kind kind, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) add(kind, pool_[i]);
  }

  std::vector<Key> pool_;
  std::vector<Value> values_;
  bool values_are_keys_ = false;
};

// Some keys lie outside the universe, among them ones that are inside it in their low bits.
Scenario any_direct_scenario(std::size_t most_keys) {
  const std::size_t universe = any_size(1, 8 * most_keys) - 1;
  std::vector<Key> keys = pool_with_extremes(any_size(1, 4));
  keys.insert(keys.end(), {universe, universe + 1});
  if (universe > 0) {
    for (const Key key : number_pool(any_size(1, std::min(universe, most_keys)), universe - 1)) {
      keys.push_back(key);
      if (one_in(4)) keys.push_back(key + (Key{1} << sampler().pick<int>({8, 16, 32, 63})));
    }
  }
  sampler().shuffle(keys);
  return {{.capacity = universe}, {}, any_calls(keys), true};
}

}  // namespace

TableKind any_relative_of(const TableKind& kind) {
  if (!kind.any_relative) return kind;
  TableKind relative = kind.any_relative();
  relative.erases = kind.erases;
  return relative;
}

Scenario any_scenario(const TableKind& kind, std::size_t most_keys) {
  if (!kind.is_hashed) return any_direct_scenario(most_keys);
  const double keys_for_each_cell =
      std::min(kind.max_load * static_cast<double>(kind.hashed_arrays), 2.0);
  const auto largest =
      static_cast<std::size_t>(static_cast<double>(most_keys) / keys_for_each_cell);
  const bool grow = one_in(2);
  // Now and then the table is far larger than its keys need.
  TableOptions options = any_options(kind,
                                     one_in(4) ? 8 * largest
                                     : grow    ? largest / 2
                                               : largest,
                                     grow);
  std::size_t keys = any_size(2, most_keys);
  if (!options.grow) {
    const double room =
        options.max_load * static_cast<double>(kind.hashed_arrays * options.capacity);
    const double share = sampler().pick<double>({0.5, 1, 1, 2});
    keys = std::min(most_keys, static_cast<std::size_t>(share * room) + sampler().between(1, 3));
  }
  if (kind.make_feasible) kind.make_feasible(options, keys);
  return {options, any_script(kind, options), any_calls(pool_with_extremes(keys)), true};
}

Scenario any_growth(const TableKind& kind, std::size_t keys) {
  TableOptions options = any_options(kind, one_in(3) ? 100 : 12, true);
  if (kind.make_feasible) kind.make_feasible(options, keys);
  CallWriter writer(pool_with_extremes(keys));
  writer.fill();
  writer.drain();
  writer.look_up_all();
  return {options, keys < 100 ? any_script(kind, options) : ideal_script(), writer.calls};
}

Calls any_calls(std::vector<Key> pool) {
  using Phase = void (CallWriter::*)();
  const std::vector<Phase> phases{&CallWriter::fill, &CallWriter::drain, &CallWriter::churn,
                                  &CallWriter::slide};
  CallWriter writer(std::move(pool));
  if (!one_in(4)) writer.fill();
  const Mix mix(phases.size());
  for (std::uint64_t left = sampler().between(1, 3); left > 0; --left) {
    (writer.*phases[mix.pick()])();
    if (left == 1 || one_in(2)) writer.look_up_all();
  }
  return writer.calls;
}

}  // namespace grader
