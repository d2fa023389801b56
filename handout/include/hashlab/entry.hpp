/// @file
/// What every table stores.
#pragma once

#include <cstddef>
#include <cstdint>

/// The assignment's interfaces, and the helpers that come with it.
namespace hashlab {

/// The type of a key. No key is reserved: 0 and the largest 64-bit number are ordinary keys.
using Key = std::uint64_t;

/// The type of a value. No value is reserved either.
using Value = std::uint64_t;

/// A key and its value.
struct Entry {
  Key key = 0;      ///< What is looked up.
  Value value = 0;  ///< What is found.

  /// Entries are equal when both fields are.
  bool operator==(const Entry&) const = default;
};

}  // namespace hashlab
