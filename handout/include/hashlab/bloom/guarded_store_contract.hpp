/// @file
/// Checks a guarded store against its contract.
#pragma once

#include <hashlab/bloom/guarded_store.hpp>
#include <map>
#include <string>

namespace hashlab::checks {

/// A function like make_guarded_store().
using GuardFactory = std::unique_ptr<Store> (*)(Store& slow, Filter& filter);

/// Runs your guard on a test store and a test filter, which record the calls that they receive.
///
/// Each function makes one call on the guard. It throws ContractViolation if the answer is wrong,
/// if the guard made the wrong calls on the slow store, or if it gave the filter the wrong keys. G1
/// belongs to the group Rules::method, and G2 and G3 belong to Rules::cost: see
/// <hashlab/testing/rules.hpp>.
class CheckedGuard {
 public:
  /// The slow store starts with `entries`. The filter wrongly says yes to the keys in
  /// `false_positives`, and makes no other mistakes.
  explicit CheckedGuard(GuardFactory make, const std::vector<Entry>& entries = {},
                        const std::vector<Key>& false_positives = {});
  ~CheckedGuard();

  void put(Key key, Value value);  ///< Checks Store::put.
  void get(Key key);               ///< Checks Store::get.
  void remove(Key key);            ///< Checks Store::remove.
  void keys();                     ///< Checks Store::keys.

  /// Changes the value of a key in the slow store, if it is there, and checks Store::get.
  void alter_and_get(Key key);

  /// How many calls have reached the slow store since the guard was made.
  std::uint64_t slow_calls() const { return slow_calls_; }

 private:
  struct SlowStore;
  struct ListFilter;

  void check_effects(const std::string& call, bool should_reach);
  void check_slow_calls(const std::string& call, bool should_reach);
  void check_entry(const std::string& call, Key key) const;
  void check_filter(const std::string& call) const;
  void check_answer(const std::string& call, const std::string& actual,
                    const std::string& expected) const;
  std::string picture() const;

  friend void check_filter_decides(GuardFactory make);

  std::map<Key, Value> model_;
  std::unique_ptr<SlowStore> slow_;
  std::unique_ptr<ListFilter> filter_;
  std::unique_ptr<Store> guard_;
  std::uint64_t slow_calls_ = 0;
};

/// Checks that the filter's answer decides which keys reach the slow store, in `get` or in
/// `remove`. Throws ContractViolation if it does not. A store that passes counts as a guard, even
/// if it breaks other rules.
void check_filter_decides(GuardFactory make);

}  // namespace hashlab::checks
