/// @file
/// Exercise `cuckoo_filter`: a filter that can erase, after Fan, Andersen, Kaminsky and
/// Mitzenmacher.
#pragma once

#include <hashlab/storage/words.hpp>

namespace hashlab {

/// The three parameters of a cuckoo filter.
struct CuckooFilterShape {
  std::size_t buckets = 1;           ///< m, a power of two. It may be 1.
  std::size_t slots_per_bucket = 4;  ///< b, from 1 to 8.
  std::size_t fingerprint_bits = 8;  ///< f, which is 4, 8 or 16, so that no slot spans two words.
};

/// A filter that can hold several copies of a key, and can erase them.
///
/// It does not store the keys themselves. For each copy it stores the key's *fingerprint*, a hash
/// value of f bits. The filter has m *buckets*, and each bucket has b *slots* that each hold one
/// fingerprint.
///
/// - **CF1** The storage is one Words array, with the fewest words that hold m * b * f bits. For
///   example, with b = 4 and f = 8, slot 2 of bucket 1 is bits 48 to 55. In general, slot j of
///   bucket i is the f bits that start at bit (i * b + j) * f. A slot that holds 0 is free. The
///   array has three hash functions, each drawn separately from the given HashSource. In order,
///   they are h with range m, p with range 2^f - 1, and g with range m.
/// - **CF2** Key x has the fingerprint t = p(x) + 1. Its two buckets are h(x) and h(x) XOR g(t).
///   They may be the same bucket. Each copy of x is one slot that holds t, in either of these
///   buckets. The slots hold nothing else. Read every answer from the slots, and do not keep a
///   second record of their contents.
/// - **CF3** `may_contain` and `erase` touch (read or write) only the words of the key's two
///   buckets, and take constant time. The same is true of `add`, if one of the two buckets has a
///   free slot.
/// - **CF4** If both buckets are full, `add` makes room by moving fingerprints to their other
///   buckets. You may use a search or a walk. A *search* looks for a series of moves that frees a
///   slot, and may give up if there is none. A *walk* puts the fingerprint in a random slot of a
///   full bucket, and so *evicts* (pushes out) the fingerprint that was there. It takes that one to
///   its other bucket, and so on. A walk may give up at a limit of your choice, from 100 to 10,000
///   evictions. When `add` gives up, it refuses the key, and no stored fingerprint may be lost.
/// - **CF5** Filters share nothing with each other. A filter frees all its memory when it is
///   destroyed.
/// - **CF6** You may have a *victim cache*: room outside the array for one fingerprint and the
///   number of its bucket. If you have one, a walk that gives up does not refuse the key. It puts
///   the fingerprint that is left without a slot (the *victim*) into the cache, and `add` returns
///   true. The victim counts as a copy in its bucket. While the cache holds a victim, `add` may
///   refuse any key, and an `erase` that frees a slot tries to place the victim again. That `erase`
///   may touch any words that it needs.
class CuckooFilter {
 public:
  virtual ~CuckooFilter() = default;

  /// Stores one more copy of the key's fingerprint, even if the filter already holds one.
  ///
  /// Returns false if it refuses the key. The filter then holds the same copies as before, although
  /// some may have moved to their other buckets.
  virtual bool add(Key key) = 0;

  /// True if and only if one of the key's buckets holds its fingerprint.
  virtual bool may_contain(Key key) const = 0;

  /// Removes one copy of the key's fingerprint from its buckets. Returns whether there was one.
  virtual bool erase(Key key) = 0;
};

/// Makes an empty cuckoo filter. It never grows, and never changes its hash functions.
std::unique_ptr<CuckooFilter> make_cuckoo_filter(CuckooFilterShape shape, const HashSource& source);

}  // namespace hashlab
