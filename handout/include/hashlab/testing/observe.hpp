/// @file
/// Makes calls on a table, and records what each call did.
#pragma once

#include <hashlab/table.hpp>
#include <hashlab/testing/inspect.hpp>

namespace hashlab::checks {

/// One step of a test.
struct Call {
  /// The three operations of a table, and `alter`, which changes a stored value directly without
  /// calling the table.
  enum class Kind { insert, find, erase, alter };

  Kind kind = Kind::find;  ///< What to do.
  Key key = 0;             ///< To which key.
  Value value = 0;         ///< The value, for insert and alter.
};

/// What a call returned. Only the field for its kind is set.
struct Answer {
  Insertion insertion = Insertion::added;  ///< From insert.
  std::optional<Value> found = {};         ///< From find.
  bool erased = false;                     ///< From erase.
};

/// What one call did.
struct Observation {
  Answer answer = {};                 ///< What it returned.
  std::uint64_t size = 0;             ///< What size() said afterwards.
  std::uint64_t size_work = 0;        ///< The work that size() did.
  Activity activity = {};             ///< The work of the call.
  std::optional<Layout> layout = {};  ///< Every array afterwards, unless nothing has changed.
};

/// Makes the calls in order. Each call may do at most `budget` units of work.
///
/// If `every_layout` is true, the arrays are recorded after every call. Otherwise they are recorded
/// only after the last call.
std::vector<Observation> observe(Table& table, const std::vector<Call>& calls, std::uint64_t budget,
                                 bool every_layout);

}  // namespace hashlab::checks
