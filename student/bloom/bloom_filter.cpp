// Exercise `bloom_filter`: a set that uses a few bits per key, but gives some false positives.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/bloom/bloom_filter.hpp> and the headers that it includes.

#include <cmath>
#include <hashlab/bloom/bloom_filter.hpp>
#include <hashlab/todo.hpp>

namespace hashlab {
namespace {

// The two filters differ only in how they find a key's positions, so one class can serve both. The
// interface to implement is BloomFilter: add, may_contain, merge and words.

}  // namespace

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
BloomShape bloom_shape(std::size_t n, double rate) {
  todo("bloom_shape", n, rate);
}

/// The expected false-positive rate after n distinct keys are added: (1 - (1 - 1/m)^(kn))^k.
///
/// The usual approximation, (1 - e^(-kn/m))^k, is accepted too.
double predicted_rate(BloomShape shape, std::size_t n) {
  todo("predicted_rate", shape, n);
}

/// Makes an empty filter with k hash functions, each with range m (values from 0 to m - 1). The
/// positions of a key are its k hash values.
std::unique_ptr<BloomFilter> make_bloom_filter(BloomShape shape, const HashSource& source) {
  todo("make_bloom_filter", shape, source);
}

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
std::unique_ptr<BloomFilter> make_two_hash_bloom_filter(BloomShape shape,
                                                        const HashSource& source) {
  todo("make_two_hash_bloom_filter", shape, source);
}

}  // namespace hashlab
