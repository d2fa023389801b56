#pragma once

#include <hashlab/bloom/guarded_store.hpp>

#include "wire/bridge.hpp"
#include "wire/values.hpp"

// clang-format off
HASHLAB_INTERFACE(hashlab::Filter,
  HASHLAB_METHOD(add, 1)
  HASHLAB_CONST_METHOD(may_contain, 1))

HASHLAB_INTERFACE(hashlab::Store,
  HASHLAB_METHOD(put, 2)
  HASHLAB_CONST_METHOD(get, 1)
  HASHLAB_METHOD(remove, 1)
  HASHLAB_CONST_METHOD(keys, 0))
// clang-format on
