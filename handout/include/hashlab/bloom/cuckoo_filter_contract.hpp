/// @file
/// The checker for exercise `cuckoo_filter`.
#pragma once

#include <hashlab/bloom/cuckoo_filter.hpp>
#include <hashlab/testing/inspect.hpp>
#include <map>
#include <optional>
#include <set>
#include <string>

namespace hashlab::checks {

/// A key's fingerprint and its two buckets. A cuckoo filter knows nothing else about a key, so it
/// cannot distinguish keys that have the same signature.
struct KeySignature {
  std::uint64_t fingerprint = 0;  ///< The fingerprint, t in CF2.
  std::uint64_t low = 0;          ///< The lower of its two bucket numbers.
  std::uint64_t high = 0;         ///< The higher one. The two may be equal.

  /// Equal in every field.
  bool operator==(const KeySignature&) const = default;

  /// Compares `fingerprint` first, then `low`, then `high`.
  bool operator<(const KeySignature& other) const {
    if (fingerprint != other.fingerprint) return fingerprint < other.fingerprint;
    return low != other.low ? low < other.low : high < other.high;
  }
};

/// Wraps a cuckoo filter and checks every call. Each function throws ContractViolation if the
/// filter is wrong.
///
/// If the filter is made while only Rules::answers is enforced, it may store its keys in any way.
/// It must say yes to the keys that it holds, and no to every key when it is empty. In that case,
/// use only the functions that make calls on the filter, and not those that look at its slots.
class CheckedCuckooFilter {
 public:
  /// A function like make_cuckoo_filter().
  using Factory = std::unique_ptr<CuckooFilter> (*)(CuckooFilterShape, const HashSource&);

  /// Makes an empty filter, whose source follows `script`, and checks its storage and functions.
  CheckedCuckooFilter(Factory make, CuckooFilterShape shape, const HashScript& script);

  /// CuckooFilter::add, checked.
  bool add(Key key);
  /// CuckooFilter::may_contain, checked.
  bool may_contain(Key key);
  /// CuckooFilter::erase, checked.
  bool erase(Key key);

  /// Sets the words of the key's buckets to 0, and checks that the filter now says no to that key.
  /// Then restores the words.
  void wipe_and_ask(Key key);

  /// The filter itself, for long series of calls. Afterwards, pass the keys that it accepted to
  /// check_added().
  CuckooFilter& unchecked() { return *filter_; }
  /// Checks the slots after these keys were added to unchecked().
  void check_added(const std::vector<Key>& keys);

  /// The signature of `key` under this filter's hash functions.
  KeySignature signature(Key key) const;
  /// The copies that the filter should hold.
  const std::multiset<KeySignature>& copies() const { return copies_; }
  /// Whether one of those copies is in the victim cache.
  bool has_victim() const { return victim_.has_value(); }
  /// The fingerprints in one bucket now, without its free slots.
  std::vector<std::uint64_t> bucket(std::uint64_t index) const;

 private:
  Activity watched(const std::function<void()>& call) const;
  void adopt_functions(const HashSource& source, const Activity& activity);
  void look_at_storage(const std::string& when, std::uint64_t arrays_before);
  KeySignature signature_in(std::uint64_t bucket, std::uint64_t fingerprint) const;
  std::set<std::uint64_t> words_of(const KeySignature& key) const;
  std::optional<std::size_t> moves_needed(const KeySignature& key) const;
  bool has_free_slot(std::uint64_t index) const;
  void check_giving_up(const std::string& what, const KeySignature& key, std::size_t moves,
                       bool one_in_two, const Activity& seen) const;
  bool has_even_chance(const KeySignature& key) const;
  void hold(Key key);
  void check_slots(const std::string& when, const std::string& hint_if_lost,
                   bool may_cache = false);
  void check_against_keys(const std::string& call, Key key, bool answer) const;
  void check_answer(const std::string& call, const KeySignature& key, bool answer) const;
  void check_touched(const std::string& call, const KeySignature& key, const Activity& seen) const;
  [[noreturn]] void reject(const std::string& message, const std::string& hint,
                           const KeySignature& focus = {}) const;

  CuckooFilterShape shape_;
  std::vector<HashFunction> functions_;
  ArrayView array_;
  std::multiset<KeySignature> copies_;
  std::map<KeySignature, Key> key_with_;
  std::optional<KeySignature> victim_;
  bool judges_slots_;
  std::multiset<Key> keys_;  // in place of copies_, if the slots are not judged
  std::unique_ptr<CuckooFilter> filter_;
};

/// Makes your cuckoo filter, and checks every call on it. Its hash functions follow `script`.
inline CheckedCuckooFilter checked_cuckoo_filter(CuckooFilterShape shape,
                                                 const HashScript& script = {}) {
  return {make_cuckoo_filter, shape, script};
}

}  // namespace hashlab::checks
