#pragma once

#include <hashlab/bloom/cuckoo_filter.hpp>

#include "wire/bridge.hpp"

namespace grader::wire {

using hashlab::CuckooFilter;

template <>
inline constexpr auto fields<hashlab::CuckooFilterShape> =
    std::tuple(&hashlab::CuckooFilterShape::buckets, &hashlab::CuckooFilterShape::slots_per_bucket,
               &hashlab::CuckooFilterShape::fingerprint_bits);

template <>
class Proxy<CuckooFilter> : public Remote<CuckooFilter> {
 public:
  using Remote::Remote;

  bool add(hashlab::Key key) override { return forward<&CuckooFilter::add>(key); }
  bool may_contain(hashlab::Key key) const override {
    return forward<&CuckooFilter::may_contain>(key);
  }
  bool erase(hashlab::Key key) override { return forward<&CuckooFilter::erase>(key); }
};

}  // namespace grader::wire
