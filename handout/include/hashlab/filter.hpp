/// @file
/// The interface of a filter: a set that sometimes says yes to a key that was never added.
#pragma once

#include <hashlab/entry.hpp>

namespace hashlab {

/// An approximate set of keys.
class Filter {
 public:
  virtual ~Filter() = default;

  /// Adds a key. Adding it again changes nothing.
  virtual void add(Key key) = 0;

  /// True for every key that was added. It is also true for a few keys that were not added: those
  /// answers are *false positives*.
  virtual bool may_contain(Key key) const = 0;
};

}  // namespace hashlab
