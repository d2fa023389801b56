// Exercise `cuckoo_filter`: a filter that can erase, after Fan, Andersen, Kaminsky and
// Mitzenmacher.
//
// Replace each todo(...) with your own code, and add any members and helpers that you like.
// The full contract is in <hashlab/bloom/cuckoo_filter.hpp> and the headers that it includes.

#include <hashlab/bloom/cuckoo_filter.hpp>
#include <hashlab/todo.hpp>
#include <optional>

namespace hashlab {
namespace {

class FingerprintFilter : public CuckooFilter {
 public:
  /// Makes the storage of an empty filter.
  FingerprintFilter(CuckooFilterShape shape, const HashSource& source) : shape_(shape) {
    todo("FingerprintFilter::FingerprintFilter", source, shape_, words_);
  }

  /// Stores one more copy of the key's fingerprint, even if the filter already holds one.
  ///
  /// Returns false if it refuses the key. The filter then holds the same copies as before, although
  /// some may have moved to their other buckets.
  bool add(Key key) override {
    todo("FingerprintFilter::add", key);
  }

  /// True if and only if one of the key's buckets holds its fingerprint.
  bool may_contain(Key key) const override {
    todo("FingerprintFilter::may_contain", key);
  }

  /// Removes one copy of the key's fingerprint from its buckets. Returns whether there was one.
  bool erase(Key key) override {
    todo("FingerprintFilter::erase", key);
  }

 private:
  CuckooFilterShape shape_;
  Words words_;
};

}  // namespace

/// Makes an empty cuckoo filter. It never grows, and never changes its hash functions.
std::unique_ptr<CuckooFilter> make_cuckoo_filter(CuckooFilterShape shape,
                                                 const HashSource& source) {
  return std::make_unique<FingerprintFilter>(shape, source);
}

}  // namespace hashlab
