#pragma once

#include <hashlab/bloom/cuckoo_filter.hpp>

#include "wire/bridge.hpp"
#include "wire/values.hpp"

namespace grader::wire {

template <>
inline constexpr auto fields<hashlab::CuckooFilterShape> =
    std::tuple(&hashlab::CuckooFilterShape::buckets, &hashlab::CuckooFilterShape::slots_per_bucket,
               &hashlab::CuckooFilterShape::fingerprint_bits);

}  // namespace grader::wire

// clang-format off
HASHLAB_INTERFACE(hashlab::CuckooFilter,
  HASHLAB_METHOD(add, 1)
  HASHLAB_CONST_METHOD(may_contain, 1)
  HASHLAB_METHOD(erase, 1))
// clang-format on
