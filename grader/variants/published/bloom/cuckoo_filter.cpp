// As its authors' library does it: 500 random evictions, and a victim cache of one fingerprint.
// While the cache is in use every key is refused, and each erasure adds the victim again.
#include <hashlab/bloom/cuckoo_filter.hpp>
#include <hashlab/random.hpp>
#include <optional>

namespace hashlab {
namespace {

class VictimCacheFilter : public CuckooFilter {
 public:
  VictimCacheFilter(CuckooFilterShape shape, const HashSource& source)
      : ways_(shape.slots_per_bucket),
        tag_bits_(shape.fingerprint_bits),
        tag_mask_((std::uint64_t{1} << tag_bits_) - 1),
        table_((shape.buckets * ways_ * tag_bits_ + 63) / 64,
               {source.draw(shape.buckets), source.draw(tag_mask_), source.draw(shape.buckets)}) {}

  bool add(Key key) override {
    if (victim_) return false;
    place(item_of(key));
    return true;
  }

  bool may_contain(Key key) const override {
    const Item item = item_of(key);
    return is_victim(item) || find(item.index, item.tag) || find(alternate(item), item.tag);
  }

  bool erase(Key key) override {
    const Item item = item_of(key);
    if (replace(item.index, item.tag, 0) || replace(alternate(item), item.tag, 0)) {
      if (victim_) place(*std::exchange(victim_, std::nullopt));
      return true;
    }
    if (!is_victim(item)) return false;
    victim_.reset();
    return true;
  }

 private:
  struct Item {
    std::size_t index;
    std::uint64_t tag;
  };

  Item item_of(Key key) const { return {table_.hash(key), table_.second_hash(key) + 1}; }

  std::size_t alternate(Item item) const { return item.index ^ table_.functions()[2](item.tag); }

  bool is_victim(Item item) const {
    return victim_ && victim_->tag == item.tag &&
           (victim_->index == item.index || victim_->index == alternate(item));
  }

  // The first bit of a slot that holds the tag.
  std::optional<std::size_t> find(std::size_t index, std::uint64_t tag) const {
    for (std::size_t way = 0; way < ways_; ++way) {
      const std::size_t bit = (index * ways_ + way) * tag_bits_;
      if ((table_[bit / 64] >> bit % 64 & tag_mask_) == tag) return bit;
    }
    return std::nullopt;
  }

  std::uint64_t swap_at(std::size_t bit, std::uint64_t tag) {
    const std::uint64_t old = table_[bit / 64] >> bit % 64 & tag_mask_;
    table_[bit / 64] ^= (old ^ tag) << bit % 64;
    return old;
  }

  bool replace(std::size_t index, std::uint64_t old, std::uint64_t tag) {
    const std::optional<std::size_t> bit = find(index, old);
    if (bit) swap_at(*bit, tag);
    return bit.has_value();
  }

  void place(Item item) {
    for (int count = 0; count < 500; ++count) {
      if (replace(item.index, 0, item.tag)) return;
      if (count > 0) {
        item.tag = swap_at((item.index * ways_ + random_.below(ways_)) * tag_bits_, item.tag);
      }
      item.index = alternate(item);
    }
    victim_ = item;
  }

  std::size_t ways_;
  std::size_t tag_bits_;
  std::uint64_t tag_mask_;
  Words table_;
  std::optional<Item> victim_;
  Random random_;
};

}  // namespace

std::unique_ptr<CuckooFilter> make_cuckoo_filter(CuckooFilterShape shape,
                                                 const HashSource& source) {
  return std::make_unique<VictimCacheFilter>(shape, source);
}

}  // namespace hashlab
