// Whether a cuckoo filter could have made room for a key, and whether it tried for long enough.

#include <algorithm>
#include <hashlab/bloom/cuckoo_filter_contract.hpp>
#include <hashlab/testing/rules.hpp>

#include "signature_text.hpp"

namespace hashlab::checks {

bool CheckedCuckooFilter::has_free_slot(std::uint64_t index) const {
  return bucket(index).size() < shape_.slots_per_bucket;
}

// Works back from the free slots, in whole passes over the filter: too slow for a solution.
std::optional<std::size_t> CheckedCuckooFilter::moves_needed(const KeySignature& key) const {
  if (has_free_slot(key.low) || has_free_slot(key.high)) return 0;
  std::set<std::uint64_t> can_be_freed;
  for (std::uint64_t i = 0; i < shape_.buckets; ++i) {
    if (has_free_slot(i)) can_be_freed.insert(i);
  }
  for (std::size_t moves = 1;; ++moves) {
    const std::set<std::uint64_t> sooner = can_be_freed;
    for (std::uint64_t i = 0; i < shape_.buckets; ++i) {
      for (const std::uint64_t fingerprint : bucket(i)) {
        if (sooner.contains(i ^ functions_[2](fingerprint))) can_be_freed.insert(i);
      }
    }
    if (can_be_freed.contains(key.low) || can_be_freed.contains(key.high)) return moves;
    if (can_be_freed.size() == sooner.size()) return std::nullopt;
  }
}

// The key has one bucket, of two slots. One fingerprint there can never leave, and the other can at
// once. So each random eviction ends the walk with chance 1/2, and 100 in a row do not all fail.
bool CheckedCuckooFilter::has_even_chance(const KeySignature& key) const {
  if (shape_.slots_per_bucket != 2 || key.low != key.high || has_free_slot(key.low)) return false;
  const std::vector<std::uint64_t> held = bucket(key.low);
  const auto stays = [&](std::uint64_t t) { return functions_[2](t) == 0; };
  const auto leaves = [&](std::uint64_t t) { return has_free_slot(key.low ^ functions_[2](t)); };
  return std::any_of(held.begin(), held.end(), stays) &&
         std::any_of(held.begin(), held.end(), leaves);
}

// A random walk may miss a free slot by chance. So it may give up, provided that it was long
// enough.
void CheckedCuckooFilter::check_giving_up(const std::string& what, const KeySignature& key,
                                          std::size_t moves, bool one_in_two,
                                          const Activity& seen) const {
  constexpr std::uint64_t fewest_evictions = 100;
  // Each eviction takes at least one access.
  const bool walked = moves > 0 && seen.work - seen.hash_calls >= fewest_evictions;
  if (!is_judged(Rules::method) || (walked && !one_in_two)) return;
  reject(text(what, ", as room for ", signature_text(key), " takes ", moves,
              moves == 1 ? " move" : " moves", " (CF4)."),
         moves == 0 ? "Do you try every slot of both buckets?"
         : walked   ? "Is the slot to evict from chosen at random?"
                    : "Does a search try every fingerprint of every bucket that it reaches? Does a "
                      "walk go on for at least 100 evictions?",
         key);
}

}  // namespace hashlab::checks
