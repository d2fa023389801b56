#pragma once

#include <hashlab/family.hpp>

#include "wire/bridge.hpp"
#include "wire/values.hpp"

// clang-format off
HASHLAB_INTERFACE(hashlab::Member,
  HASHLAB_CONST_METHOD(operator(), 1))

HASHLAB_INTERFACE(hashlab::Family,
  HASHLAB_CONST_METHOD(member, 1)
  HASHLAB_CONST_METHOD(draw, 1))
// clang-format on
