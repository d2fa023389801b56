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

/// An approximate multiset of keys. Each of its m buckets has b slots of f bits.
///
/// - **CF1** The storage is one Words array, just long enough for m * b * f bits. Slot j of bucket
///   i is the f bits from bit (i * b + j) * f up, and 0 means free. The array has three functions,
///   separately drawn from the given HashSource. In order, they are h with range m, p with range
///   2^f - 1, and g with range m.
/// - **CF2** Key x has the *fingerprint* t = p(x) + 1. Its two buckets are h(x) and h(x) XOR g(t),
///   which may be the same. Each copy of x is one slot that holds t, in either bucket. The slots
///   hold nothing else, and answers come from them: keep no second copy.
/// - **CF3** `may_contain` and `erase` touch only the words of the key's two buckets, and take
///   constant time. So does `add`, if one of the two has a free slot.
/// - **CF4** Otherwise `add` makes room, by moving fingerprints to their other buckets. It may
///   search for a series of moves, and give up if there is none. Or it may walk: put the
///   fingerprint in a random slot of a full bucket, take the one that was there to its other
///   bucket, and so on. A walk may give up at a limit of your choice, from 100 to 10,000 evictions.
///   When `add` gives up, it refuses the key and loses nothing.
/// - **CF5** Filters share nothing with each other, and free all their memory when destroyed.
/// - **CF6** You may keep one fingerprint and its bucket outside the array, in a *victim cache*. A
///   walk that gives up then leaves there the fingerprint in its hand, and `add` returns true. It
///   counts as a copy in its bucket. While the cache is in use `add` may refuse any key, and an
///   `erase` that frees a slot tries to place the victim again, touching any words that it needs.
class CuckooFilter {
 public:
  virtual ~CuckooFilter() = default;

  /// Stores one more copy of the key's fingerprint, also if there is one already.
  ///
  /// Returns false if it refuses. The filter then holds the same copies as before, though some may
  /// be in their other buckets.
  virtual bool add(Key key) = 0;

  /// True exactly if one of the key's buckets holds its fingerprint.
  virtual bool may_contain(Key key) const = 0;

  /// Removes one copy of the key's fingerprint from its buckets, and says whether there was one.
  virtual bool erase(Key key) = 0;
};

/// An empty cuckoo filter. It never grows, and never changes its functions.
std::unique_ptr<CuckooFilter> make_cuckoo_filter(CuckooFilterShape shape, const HashSource& source);

}  // namespace hashlab
