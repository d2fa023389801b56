/// @file
/// Exercise `bloom_filter`: a set that uses a few bits per key, but gives some false positives.
#pragma once

#include <hashlab/filter.hpp>
#include <hashlab/storage/words.hpp>
#include <stdexcept>

namespace hashlab {

/// The two parameters of a Bloom filter.
struct BloomShape {
  std::size_t bits = 1;    ///< m, the number of bits. At least 1.
  std::size_t hashes = 1;  ///< k, the number of bit positions for each key. At least 1.
};

/// The shape with the fewest bits that holds n keys with false-positive rate `rate`.
///
/// The *false-positive rate* is the probability that the filter says yes to a key that was never
/// added.
///
/// Use m = n ln(1/rate) / (ln 2)^2 and k = (m/n) ln 2. Round each of them up or down, but never
/// to 0. You may also *pad* m: round it up to a multiple of 64. You may compute k from m before or
/// after you round and pad m.
///
/// Treat n = 0 as n = 1. Throws `std::invalid_argument` unless 0 < rate < 1.
BloomShape bloom_shape(std::size_t n, double rate);

/// The expected false-positive rate after n distinct keys are added: (1 - (1 - 1/m)^(kn))^k.
///
/// The usual approximation, (1 - e^(-kn/m))^k, is accepted too.
double predicted_rate(BloomShape shape, std::size_t n);

/// A Bloom filter: an array of m bits, in which each key has k *positions*.
///
/// For example, if k = 3 and a key has the positions 2, 5 and 11, adding the key sets those three
/// bits to 1.
///
/// - **B1** The storage is one Words array, with the fewest words that hold m bits. Its hash
///   functions come from the given HashSource. You may round m up to a multiple of 64. If you do,
///   use the new m everywhere.
/// - **B2** A bit is 1 if and only if it is a position of some key that was added.
/// - **B3** `may_contain` is true if and only if the bits at all of the key's positions are 1.
///   `may_contain` and `add` touch (read or write) only the words that hold those positions.
/// - **B4** Filters share nothing with each other. A filter frees all its memory when it is
///   destroyed.
/// - **B5** The time that `add` and `may_contain` take depends on k, but not on m or on the number
///   of keys. `merge` takes time proportional to m.
class BloomFilter : public Filter {
 public:
  /// Adds all the keys of `other`, so that this becomes the filter for the union of both sets.
  /// `other` may be this filter itself.
  ///
  /// You may assume that both filters were made by the same `make_` function, with the same k. If
  /// their hash functions are not equal, throw `std::invalid_argument` and change nothing.
  virtual void merge(const BloomFilter& other) = 0;

  /// The storage, so that merge() can read another filter's bits and functions.
  virtual const Words& words() const = 0;
};

/// Makes an empty filter with k hash functions, each with range m (values from 0 to m - 1). The
/// positions of a key are its k hash values.
std::unique_ptr<BloomFilter> make_bloom_filter(BloomShape shape, const HashSource& source);

/// Makes an empty filter with only two hash functions, first f and then g (after Kirsch and
/// Mitzenmacher).
///
/// A key's positions start at f(x), and are a fixed *step* apart. For example, with m = 10, k = 3,
/// f(x) = 7 and a step of 4, key x has the positions 7, 1 and 5. In general, they are
/// (f(x) + i * step) mod m, for i = 0, ..., k - 1. The range of f is m, and the range of g is m or
/// m - 1.
///
/// The step is g(x). If you prefer a step that is not 0, you may instead use g(x) + 1, or g(x) | 1,
/// or max(g(x), 1). Use the same formula for all keys.
std::unique_ptr<BloomFilter> make_two_hash_bloom_filter(BloomShape shape, const HashSource& source);

}  // namespace hashlab
