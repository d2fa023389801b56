// table-benchmark: the reference tables beside std::unordered_map. docs/performance.md.

#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <hashlab/chaining/chained_table.hpp>
#include <hashlab/cuckoo/cuckoo_table.hpp>
#include <hashlab/fks/fks_table.hpp>
#include <hashlab/probing/probing_table.hpp>
#include <hashlab/random.hpp>
#include <hashlab/testing/inspect.hpp>
#include <numeric>
#include <unordered_map>

namespace {

using namespace hashlab;

constexpr std::size_t lookups = 500'000;

struct Keys {
  std::vector<Entry> entries;
  std::vector<Key> present;  // in random order
  std::vector<Key> absent;
};

Keys random_keys(std::size_t n) {
  Random random(n);
  Keys keys;
  for (std::size_t i = 0; i < n; ++i) keys.entries.push_back({random(), i});
  for (std::size_t i = 0; i < lookups; ++i) {
    keys.present.push_back(keys.entries[random.below(n)].key);
    keys.absent.push_back(random());
  }
  return keys;
}

// The median of three runs, in nanoseconds of CPU time for each of `count` operations.
template <typename Work>
double nanoseconds(std::size_t count, Work work) {
  std::array<std::clock_t, 3> times{};
  for (std::clock_t& time : times) {
    const std::clock_t start = std::clock();
    work();
    time = std::clock() - start;
  }
  std::ranges::sort(times);
  return 1e9 * static_cast<double>(times[1]) / CLOCKS_PER_SEC / static_cast<double>(count);
}

template <typename Dictionary>
double lookup_time(const Dictionary& table, const std::vector<Key>& keys, bool present) {
  return nanoseconds(keys.size(), [&] {
    for (const Key key : keys) {
      if (table.find(key).has_value() != present) throw std::logic_error("a wrong answer");
    }
  });
}

// Cell accesses, comparisons and hash calls: what an operation costs if memory is free.
template <typename Dictionary>
double steps_of_a_hit(const Dictionary& table, const std::vector<Key>& keys) {
  checks::start_recording(UINT64_MAX);
  for (const Key key : keys) table.find(key);
  return static_cast<double>(checks::stop_recording().work) / static_cast<double>(keys.size());
}

template <typename Build>
void print_row(const char* name, const Keys& keys, Build build) {
  decltype(build()) table;
  const double insert = nanoseconds(keys.entries.size(), [&] { table = build(); });
  const double hit = lookup_time(*table, keys.present, true);
  const double miss = lookup_time(*table, keys.absent, false);
  const double steps = steps_of_a_hit(*table, keys.present);
  fmt::print("{:<20}{:>10.0f}{:>8.0f}{:>8.0f}{:>16}\n", name, insert, hit, miss,
             steps > 0 ? fmt::format("{:.2f}", steps) : "");
}

struct StandardMap {
  std::unordered_map<Key, Value> map;

  void insert(Key key, Value value) { map[key] = value; }
  std::optional<Value> find(Key key) const {
    const auto found = map.find(key);
    return found == map.end() ? std::nullopt : std::optional(found->second);
  }
};

// One read that depends on the one before, at a random place in that many bytes.
double memory_latency(std::size_t bytes) {
  std::vector<std::size_t> next(bytes / sizeof(std::size_t));
  std::iota(next.begin(), next.end(), 0);
  Random random(1);
  // Sattolo's shuffle, which leaves one cycle through every place.
  for (std::size_t i = next.size() - 1; i > 0; --i) std::swap(next[i], next[random.below(i)]);
  volatile std::size_t place = 0;
  return nanoseconds(lookups, [&] {
    for (std::size_t i = 0; i < lookups; ++i) place = next[place];
  });
}

void print_tables(std::size_t n) {
  const Keys keys = random_keys(n);
  const HashSource source(1);
  // Each has its final size from the start, so that the load is the same for every n.
  const auto sized = [n](double load, double arrays = 1) {
    return TableOptions{
        next_prime(static_cast<std::size_t>(static_cast<double>(n) / load / arrays) + 1), load,
        false, 64};
  };
  const auto row = [&](const char* name, auto make) {
    print_row(name, keys, [&] {
      auto table = make();
      for (const Entry& entry : keys.entries) table->insert(entry.key, entry.value);
      return table;
    });
  };
  fmt::print("{:<20}{:>10}{:>8}{:>8}{:>16}\n", fmt::format("{} keys, ns", n), "insert", "hit",
             "miss", "steps of a hit");
  row("std::unordered_map", [n] {
    auto table = std::make_unique<StandardMap>();
    table->map.reserve(n);
    return table;
  });
  row("chaining", [&] { return make_chained_table(sized(1), source); });
  for (const auto& probing : {std::pair("linear probing", ProbeSequence::linear),
                              std::pair("quadratic probing", ProbeSequence::quadratic),
                              std::pair("double hashing", ProbeSequence::double_hashing)}) {
    row(probing.first, [&] { return make_probing_table(probing.second, sized(0.5), source); });
  }
  row("cuckoo", [&] { return make_cuckoo_table(sized(0.4, 2), source); });
  print_row("FKS", keys, [&] { return make_fks_table(keys.entries, source); });
  const std::size_t bytes = 2 * n * sizeof(Slot);
  fmt::print("one random read in {} kB: {:.0f} ns\n\n", bytes / 1000, memory_latency(bytes));
}

}  // namespace

int main() try {
  for (const std::size_t n : {1000, 100'000, 1'000'000}) print_tables(n);
} catch (const std::exception& error) {
  std::fprintf(stderr, "table-benchmark: %s\n", error.what());
  return 3;
}
