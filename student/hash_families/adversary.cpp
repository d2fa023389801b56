// Exercise `adversary`: every fixed hash function has a worst case.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/hash_families/adversary.hpp> and the headers that it includes.

#include <hashlab/hash_families/adversary.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {

/// Returns exactly n distinct keys that all have the same hash value under `hash`. They may be in
/// any order.
///
/// It must work for n = 0, and for any function, even one that spreads keys very unevenly. You may
/// call `hash` at most 4 * m * n times, where m = `hash.range()`. The number of those calls is the
/// only cost that is graded.
std::vector<Key> find_colliding_keys(const HashFunction& hash, std::size_t n) {
  todo("find_colliding_keys", hash, n);
}

}  // namespace hashlab
