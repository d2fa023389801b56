/// @file
/// Checks the two Bloom filters against their contract.
#pragma once

#include <hashlab/bloom/bloom_filter.hpp>
#include <hashlab/testing/inspect.hpp>
#include <set>
#include <string>

namespace hashlab::checks {

/// make_bloom_filter() or make_two_hash_bloom_filter().
using FilterFactory = std::unique_ptr<BloomFilter> (*)(BloomShape shape, const HashSource& source);

/// How many functions give a key its k positions.
enum class Functions { k, two };

/// The allowed formulas for the step: g(x), g(x) + 1, g(x) | 1 and max(g(x), 1).
enum class StepRule { plain, plus_one, odd, at_least_one };

/// The step that `rule` gives when g(x) is `g`.
std::uint64_t step_under(StepRule rule, std::uint64_t g);

/// Wraps a Bloom filter and checks every call. Each function throws ContractViolation if the filter
/// is wrong.
///
/// @code
/// CheckedFilter filter(make_bloom_filter, Functions::k, {.bits = 100, .hashes = 3});
/// filter.add(7);          // compares the bits with those that the functions choose
/// filter.may_contain(8);  // compares the answer with the bits
/// @endcode
///
/// If the filter is made while only Rules::answers is enforced, it may choose its positions in any
/// way. It must say yes to every key that was added. It may say yes to another key only if adding
/// that key would change no bit.
class CheckedFilter {
 public:
  /// Makes an empty filter, whose source follows `script`, and checks its storage and functions.
  CheckedFilter(FilterFactory make, Functions functions, BloomShape shape,
                const HashScript& script = {});

  /// Adds a key, and checks all the bits and the words touched.
  void add(Key key);

  /// Calls `may_contain`, and checks the answer and the words touched. Returns the answer.
  bool may_contain(Key key);

  /// Sets the words of an added key to 0, and checks that the filter now says no to that key. Then
  /// restores the words.
  void wipe_and_ask(Key key);

  /// Sets the bits at all positions of `key`, which need not have been added. Then clears them one
  /// at a time, and checks the filter's answer each time. Restores the bits at the end.
  void flip_and_ask(Key key);

  /// Merges `other` into this filter, and checks both filters. If their hash functions differ,
  /// checks that the merge is refused.
  void merge(CheckedFilter& other);

  /// The filter itself, for long series of calls. Afterwards, check them with check_added() and
  /// check_answer().
  BloomFilter& unchecked() { return *filter_; }

  /// Checks the bits after these keys were added to unchecked().
  void check_added(const std::vector<Key>& keys);

  /// Checks an answer that unchecked() gave.
  void check_answer(Key key, bool answer);

  /// The filter's m bits, with any padding, as its storage holds them now.
  std::vector<bool> bits();

  /// The range of g, in a filter with two functions.
  std::size_t step_range() const { return functions_.back().range(); }

  /// The step formulas that match everything that the filter has done so far.
  const std::vector<StepRule>& step_rules() const { return rules_; }

 private:
  using WordList = std::vector<std::uint64_t>;

  void adopt_functions(const ArrayView& array, const HashSource& source, const Activity& activity);
  std::vector<std::uint64_t> positions(Key key, StepRule rule) const;
  std::string positions_text(Key key) const;
  template <typename Fits>
  bool narrow_rules(Fits fits);
  WordList stored_words();
  void overwrite(const WordList& words);
  void check_words(const std::string& call, const WordList& expected, const std::string& hint);
  void check_probes(const std::string& call, Key key, const Activity& activity);
  [[noreturn]] void violation(const std::string& message, const std::string& hint,
                              std::uint64_t bit = 0);

  // For a filter whose positions are not judged.
  void adopt_largest_array(const Layout& layout);
  void check_against_keys(Key key, bool answer);
  void add_and_flip(Key key);
  bool may_merge(const CheckedFilter& other, bool refused) const;

  Functions kind_;
  BloomShape shape_;
  std::uint64_t seed_;
  bool judges_positions_;
  bool has_one_array_ = true;
  std::set<Key> keys_;
  std::vector<HashFunction> functions_;
  std::vector<StepRule> rules_;
  std::uint64_t array_ = 0;
  WordList words_;
  std::unique_ptr<BloomFilter> filter_;
};

}  // namespace hashlab::checks
