#pragma once

#include <hashlab/fks/fks_table.hpp>

#include "wire/bridge.hpp"
#include "wire/values.hpp"

// clang-format off
HASHLAB_INTERFACE(hashlab::StaticTable,
  HASHLAB_CONST_METHOD(find, 1)
  HASHLAB_CONST_METHOD(size, 0))
// clang-format on
