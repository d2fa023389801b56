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

/// All that a cuckoo filter knows of a key. It cannot tell keys with one signature apart.
struct KeySignature {
  std::uint64_t fingerprint = 0;  ///< t.
  std::uint64_t low = 0;          ///< The lower of its buckets.
  std::uint64_t high = 0;         ///< The higher, or the same.

  /// Equal in every field.
  bool operator==(const KeySignature&) const = default;

  /// In the order of the fields.
  bool operator<(const KeySignature& other) const {
    if (fingerprint != other.fingerprint) return fingerprint < other.fingerprint;
    return low != other.low ? low < other.low : high < other.high;
  }
};

/// A cuckoo filter under watch. Each function throws ContractViolation when the filter is wrong.
///
/// A filter that is made under Rules::answers may store its keys in any way. It must say yes to
/// those that it holds, and no when it is empty. Then only the calls of the filter may be used.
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

  /// Empties the words of the key's buckets, checks that the filter then says no, and restores
  /// them.
  void wipe_and_ask(Key key);

  /// The filter itself, for long runs of calls. Report what it took with check_added().
  CuckooFilter& unchecked() { return *filter_; }
  /// Checks the slots after unchecked() has taken these keys.
  void check_added(const std::vector<Key>& keys);

  /// Under this filter's functions.
  KeySignature signature(Key key) const;
  /// What the filter should hold.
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

/// Your cuckoo filter, with functions that follow the script, and every call checked.
inline CheckedCuckooFilter checked_cuckoo_filter(CuckooFilterShape shape,
                                                 const HashScript& script = {}) {
  return {make_cuckoo_filter, shape, script};
}

}  // namespace hashlab::checks
