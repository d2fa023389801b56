// Exercise `adversary`: every fixed hash function has a worst case.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/hash_families/adversary.hpp> and the headers that it includes.

#include <hashlab/hash_families/adversary.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {

/// Exactly n distinct keys, in any order, to which `hash` gives one and the same value.
///
/// It must work for any function, however uneven, and for n = 0. With m = `hash.range()`, call
/// `hash` at most 4 * m * n times. That is the only cost that is judged.
std::vector<Key> find_colliding_keys(const HashFunction& hash, std::size_t n) {
  todo("find_colliding_keys", hash, n);
}

}  // namespace hashlab
