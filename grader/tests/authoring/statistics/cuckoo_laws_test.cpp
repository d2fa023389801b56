#include "statistics/cuckoo_laws.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace grader {
namespace {

using NestList = std::vector<std::array<std::size_t, 2>>;

// Calls `visit` with the nests of n keys under every pair of functions, and the chance of each. The
// second function's cells begin at `offset`.
template <typename Visit>
void for_each_graph(std::size_t n, std::size_t m, std::size_t offset, Visit visit) {
  const auto graphs = static_cast<std::size_t>(std::llround(std::pow(m, 2 * n)));
  NestList keys(n);
  for (std::size_t code = 0; code < graphs; ++code) {
    for (std::size_t key = 0, rest = code; key < n; ++key, rest /= m * m) {
      keys[key] = {rest % m, offset + rest / m % m};
    }
    visit(keys, 1 / static_cast<double>(graphs));
  }
}

constexpr std::size_t no_key = SIZE_MAX;

// The moves that place `key` from that nest on; cap + 1 if there are more than `cap`.
std::size_t walk(const NestList& keys, std::vector<std::size_t>& cells, std::size_t key,
                 std::size_t cell, std::size_t cap) {
  for (std::size_t moves = 1; moves <= cap; ++moves) {
    std::swap(key, cells[cell]);
    if (key == no_key) return moves;
    cell = keys[key][0] + keys[key][1] - cell;
  }
  return cap + 1;
}

TEST(CuckooLaws, FailureMatchesACountOverAllFunctions) {
  std::array<double, 2> counted{};
  for_each_graph(4, 4, 4, [&](const NestList& keys, double chance) {
    std::vector<std::size_t> cells(8, no_key);
    std::size_t left_out = 0;
    for (std::size_t key = 0; key < 4; ++key)
      left_out += walk(keys, cells, key, keys[key][0], 12) / 13;
    for (const unsigned stash : {0, 1}) counted[stash] += left_out > stash ? chance : 0;
  });
  EXPECT_NEAR(cuckoo_failure(4, 4), counted[0], 1e-10);
  EXPECT_NEAR(cuckoo_failure(4, 4, 1), counted[1], 1e-10);
  EXPECT_NEAR(cuckoo_failure(2, 32), 0, 1e-10);
  EXPECT_NEAR(cuckoo_failure(3, 32), std::pow(32, -4), 1e-10);
}

// The figures are from a separate simulation of at least 400,000 builds each, and are rounded.
TEST(CuckooLaws, FailureMatchesTheSimulation) {
  const auto expect_near = [](double law, double simulated, double last_digit) {
    EXPECT_NEAR(law, simulated, last_digit / 2 + 2 * std::sqrt(law / 400'000));
  };
  expect_near(cuckoo_failure(32, 64), 0.00102, 1e-5);
  expect_near(cuckoo_failure(128, 256), 0.00039, 1e-5);
  expect_near(cuckoo_failure(512, 1024), 0.00011, 1e-5);
  expect_near(cuckoo_failure(51, 64), 0.0172, 1e-4);
  expect_near(cuckoo_failure(204, 256), 0.0107, 1e-4);
  expect_near(cuckoo_failure(819, 1024), 0.0047, 1e-4);
  expect_near(cuckoo_failure(32, 64, 1), 0.00001, 1e-5);
  expect_near(cuckoo_failure(51, 64, 1), 0.0011, 1e-4);
  expect_near(cuckoo_failure(204, 256, 1), 0.0006, 1e-4);
  expect_near(cuckoo_failure(819, 1024, 1), 0.0001, 1e-4);
}

// Before each insertion of a build, `watch` is given the key and the cells.
template <typename Watch>
void build_until(const NestList& keys, std::size_t size, Watch watch) {
  std::vector<std::size_t> cells(size, no_key);
  for (std::size_t key = 0; key < keys.size() && !watch(key, cells); ++key) {
    walk(keys, cells, key, keys[key][cells[keys[key][0]] == no_key ? 0 : 1], 12);
  }
}

TEST(CuckooLaws, TheLongerWalkStaysUnderTheCeiling) {
  constexpr std::size_t cap = 5;
  std::vector<double> counted(cap + 1);
  for_each_graph(3, 7, 7, [&](const NestList& keys, double chance) {
    build_until(keys, 14, [&](std::size_t key, const std::vector<std::size_t>& cells) {
      if (key < 2) return false;
      std::array copies{cells, cells};
      counted[std::max(walk(keys, copies[0], key, keys[key][0], cap - 1),
                       walk(keys, copies[1], key, keys[key][1], cap - 1))] += chance;
      return true;
    });
  });
  const std::vector<double> ceiling = cuckoo_moves_ceiling(2, 7, cap);
  EXPECT_NEAR(std::accumulate(ceiling.begin(), ceiling.end(), 0.0), 1, 1e-12);
  for (int moves = 2; moves <= int{cap}; ++moves) {
    const double tail = std::accumulate(counted.begin() + moves, counted.end(), 0.0);
    EXPECT_GT(tail, 0);
    EXPECT_LE(tail, std::accumulate(ceiling.begin() + moves, ceiling.end(), 0.0)) << moves;
  }
}

TEST(CuckooLaws, SecondEvictionsStayUnderTheCeiling) {
  double counted = 0;
  for_each_graph(3, 7, 0, [&](const NestList& keys, double chance) {
    build_until(keys, 7, [&](std::size_t key, const std::vector<std::size_t>& cells) {
      const auto comes_back = [&](std::size_t nest) {
        for (std::size_t moves = 0; moves < 7 && cells[nest] != no_key; ++moves) {
          nest = keys[cells[nest]][0] + keys[cells[nest]][1] - nest;
        }
        return cells[nest] != no_key;
      };
      const bool may_rehash = cells[keys[key][0]] != no_key && cells[keys[key][1]] != no_key &&
                              std::ranges::any_of(keys[key], comes_back);
      counted += may_rehash ? chance : 0;
      return may_rehash;
    });
  });
  EXPECT_LE(counted, second_eviction_ceiling(3, 7));
  EXPECT_GE(counted, second_eviction_ceiling(3, 7) / 2);
}

}  // namespace
}  // namespace grader
