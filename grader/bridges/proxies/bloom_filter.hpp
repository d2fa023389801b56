#pragma once

#include <hashlab/bloom/bloom_filter.hpp>

#include "wire/bridge.hpp"
#include "wire/values.hpp"

namespace grader::wire {

using hashlab::BloomFilter;
using hashlab::BloomShape;

template <>
inline constexpr auto fields<BloomShape> = std::tuple(&BloomShape::bits, &BloomShape::hashes);

template <>
class Proxy<BloomFilter> : public Remote<BloomFilter> {
 public:
  using Remote::Remote;

  void add(hashlab::Key key) override { forward<&hashlab::Filter::add>(key); }
  bool may_contain(hashlab::Key key) const override {
    return forward<&hashlab::Filter::may_contain>(key);
  }
  void merge(const BloomFilter& other) override { forward<&BloomFilter::merge>(other); }
  const hashlab::Words& words() const override {
    throw std::logic_error("a check reads a filter's words with current_layout()");
  }
};

}  // namespace grader::wire
