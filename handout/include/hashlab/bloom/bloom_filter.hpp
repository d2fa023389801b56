/// @file
/// Exercise `bloom_filter`: a set in a few bits a key, at the price of false positives.
#pragma once

#include <hashlab/filter.hpp>
#include <hashlab/storage/words.hpp>
#include <stdexcept>

namespace hashlab {

/// The two parameters of a Bloom filter.
struct BloomShape {
  std::size_t bits = 1;    ///< m, at least 1.
  std::size_t hashes = 1;  ///< k, at least 1.
};

/// The shape that holds n keys with false-positive rate `rate` in the fewest bits.
///
/// m = n ln(1/rate) / (ln 2)^2 and k = (m/n) ln 2. Round each up or down, but never to 0; m may be
/// padded to a multiple of 64. Treat n = 0 as n = 1. Throws `std::invalid_argument` unless
/// 0 < rate < 1. You may work out k from m before or after m is rounded and padded.
BloomShape bloom_shape(std::size_t n, double rate);

/// The false-positive rate to expect after n distinct keys: (1 - (1 - 1/m)^(kn))^k.
///
/// The usual approximation, (1 - e^(-kn/m))^k, is accepted too.
double predicted_rate(BloomShape shape, std::size_t n);

/// A Bloom filter. Each key has k positions among m bits.
///
/// - **B1** The storage is one Words array, just long enough for m bits, with functions from the
///   given HashSource. You may pad m to a multiple of 64, and then use that m throughout.
/// - **B2** A bit is 1 exactly if it is a position of some added key.
/// - **B3** `may_contain` is true exactly if all the key's positions are 1. Like `add`, it touches
///   only the words that hold those positions.
/// - **B4** Filters share nothing with each other, and free all their memory when destroyed.
/// - **B5** The time of `add` and `may_contain` depends on k, but not on m or on the number of
///   keys. `merge` takes time in proportion to m.
class BloomFilter : public Filter {
 public:
  /// Becomes the filter of the union of both sets of keys. `other` may be this filter.
  ///
  /// `other` comes from the same factory, with the same k. If its functions are not equal to this
  /// filter's, throws `std::invalid_argument` and changes nothing.
  virtual void merge(const BloomFilter& other) = 0;

  /// The storage, so that merge() can read another filter's bits and functions.
  virtual const Words& words() const = 0;
};

/// An empty filter with k functions of range m. The positions of a key are their k values.
std::unique_ptr<BloomFilter> make_bloom_filter(BloomShape shape, const HashSource& source);

/// An empty filter with only two functions, f and g in that order (Kirsch and Mitzenmacher).
///
/// The positions of key x are (f(x) + i * step) mod m, for i = 0, ..., k - 1. f has range m, and g
/// has range m or m - 1. The step is g(x). If you prefer a step that is not 0, use g(x) + 1,
/// g(x) | 1 or max(g(x), 1) for all keys.
std::unique_ptr<BloomFilter> make_two_hash_bloom_filter(BloomShape shape, const HashSource& source);

}  // namespace hashlab
