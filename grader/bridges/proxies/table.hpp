#pragma once

#include <hashlab/table.hpp>

#include "wire/bridge.hpp"
#include "wire/values.hpp"

namespace grader::wire {

using hashlab::TableOptions;

template <>
inline constexpr auto fields<TableOptions> = std::tuple(&TableOptions::capacity,
                                                        &TableOptions::max_load,
                                                        &TableOptions::grow,
                                                        &TableOptions::eviction_limit);

}  // namespace grader::wire

// clang-format off
HASHLAB_INTERFACE(hashlab::Table,
  HASHLAB_METHOD(insert, 2)
  HASHLAB_CONST_METHOD(find, 1)
  HASHLAB_METHOD(erase, 1)
  HASHLAB_CONST_METHOD(size, 0))
// clang-format on
