/// @file
/// Exercise `adversary`: every fixed hash function has a worst case.
#pragma once

#include <hashlab/hash_source.hpp>

namespace hashlab {

/// Exactly n distinct keys, in any order, to which `hash` gives one and the same value.
///
/// It must work for any function, however uneven, and for n = 0. With m = `hash.range()`, call
/// `hash` at most 4 * m * n times. That is the only cost that is judged.
std::vector<Key> find_colliding_keys(const HashFunction& hash, std::size_t n);

}  // namespace hashlab
