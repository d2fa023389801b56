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

/// The permitted ways to make the step from g(x).
enum class StepRule { plain, plus_one, odd, at_least_one };

/// The step for the value g.
std::uint64_t step_under(StepRule rule, std::uint64_t g);

/// A Bloom filter under watch. Each function throws ContractViolation when the filter is wrong.
///
/// @code
/// CheckedFilter filter(make_bloom_filter, Functions::k, {.bits = 100, .hashes = 3});
/// filter.add(7);          // compares the bits with those that the functions choose
/// filter.may_contain(8);  // compares the answer with the bits
/// @endcode
///
/// A filter that is made under Rules::answers may choose its positions in any way. It must say yes
/// to the keys that were added, and to others only if adding them would set no bit.
class CheckedFilter {
 public:
  /// Makes an empty filter, whose source follows `script`, and checks its storage and functions.
  CheckedFilter(FilterFactory make, Functions functions, BloomShape shape,
                const HashScript& script = {});

  /// Adds a key, and checks all the bits and the words touched.
  void add(Key key);

  /// Asks for a key, and checks the answer and the words touched. Returns the answer.
  bool may_contain(Key key);

  /// Wipes the words of a key that was added, checks that the filter then says no, and restores
  /// them.
  void wipe_and_ask(Key key);

  /// Sets all the positions of any key, then clears one at a time, and asks each time. Restores
  /// them.
  void flip_and_ask(Key key);

  /// Merges `other` in, or checks that it is refused if its functions differ. Checks both filters.
  void merge(CheckedFilter& other);

  /// The filter itself, for long runs of calls. Report them with check_added() and check_answer().
  BloomFilter& unchecked() { return *filter_; }

  /// Checks the bits after these keys were added to unchecked().
  void check_added(const std::vector<Key>& keys);

  /// Checks an answer that unchecked() gave.
  void check_answer(Key key, bool answer);

  /// The filter's m bits, with any padding, as its storage holds them now.
  std::vector<bool> bits();

  /// The range of g, in a filter with two functions.
  std::size_t step_range() const { return functions_.back().range(); }

  /// The rules that agree with all that the filter has done so far.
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
