#pragma once

#include <hashlab/family.hpp>

#include "tests/worked_examples/chapter.hpp"

namespace grader {

using hashlab::Coefficients;
using hashlab::Family;
using hashlab::Key;

// Every list of coefficients below `bound` whose first is at least `least`.
inline std::vector<Coefficients> all_coefficients(std::size_t count, Key bound, Key least = 0) {
  std::vector<Coefficients> all = {{}};
  for (std::size_t i = 0; i < count; ++i) {
    for (const Coefficients& start : std::exchange(all, {})) {
      for (Key next = i == 0 ? least : 0; next < bound; ++next) {
        all.push_back(start);
        all.back().push_back(next);
      }
    }
  }
  return all;
}

inline Numbers values_of(const Family& family, const Coefficients& coefficients, Numbers keys) {
  const auto member = family.member(coefficients);
  for (Key& key : keys) key = (*member)(key);
  return keys;
}

// Those of the members that give the keys these values.
inline std::vector<Coefficients> sending(const Family& family, std::vector<Coefficients> members,
                                         const Numbers& keys, const Numbers& values) {
  std::erase_if(members, [&](const auto& c) { return values_of(family, c, keys) != values; });
  return members;
}

}  // namespace grader
