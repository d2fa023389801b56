/// @file
/// What a solution did to its storage, one event at a time.
#pragma once

#include <hashlab/testing/inspect.hpp>

namespace hashlab::checks {

/// One thing that happened. Fields that its Kind does not mention keep their default values.
struct Event {
  /// The largest number of events that the log holds.
  static constexpr std::size_t most = 6000;
  /// The largest number of addresses that `stack` holds.
  static constexpr std::size_t deepest = 28;
  /// The length of the longest list that the log can follow.
  static constexpr std::size_t longest_list = 64;

  /// What happened.
  enum class Kind : std::uint8_t {
    call,       ///< A test began the call `verb`, with `key` and `value`.
    answer,     ///< The call returned `value`. `index` is 1 if `find` gave nothing.
    draw,       ///< `functions[0]` was drawn.
    hash,       ///< `functions[0]` gave `value` for `key`.
    make,       ///< `array` was made, of `index` cells. If it is a copy, `value` is the original.
    drop,       ///< `array` was destroyed.
    read,       ///< Cell `index` of `array` was looked at.
    write,      ///< Cell `index` of `array` now holds `cells`.
    exchange,   ///< Like `write`, and the solution was given the cell's old contents.
    alter,      ///< Like `write`, but the test changed the cell.
    make_node,  ///< A node was made for `key` and `value`.
    compare,    ///< A node's `key` was read.
    free_node,  ///< The node with `key` was destroyed.
    overflow,   ///< The log is full. After this it records only the start of one more call.
  };

  /// The calls that tests make.
  enum class Verb : std::uint8_t { make, insert, find, erase, alter, add, may_contain, merge };

  Kind kind = Kind::call;                  ///< What happened.
  Verb verb = Verb::make;                  ///< For a call and its answer.
  std::uint64_t array = 0;                 ///< An array's id.
  std::uint64_t index = 0;                 ///< A cell of that array.
  Key key = 0;                             ///< The key concerned.
  Value value = 0;                         ///< See Kind.
  Storage storage = Storage::slots;        ///< The class of an array that was made.
  std::vector<FunctionId> functions = {};  ///< The function used, or those of a new array.
  std::vector<CellView> cells = {};        ///< What a cell holds.
  /// The return addresses of the running functions, innermost first. A write through a reference is
  /// noticed only later, so it gets the addresses of the `[]` call that returned the reference.
  std::vector<std::uint64_t> stack = {};
};

/// Starts a new log, or stops logging. Logging is off at first, and takes no time while it is off.
void log_events(bool on);

/// The events that were logged since the last call of this function.
std::vector<Event> take_events();

}  // namespace hashlab::checks
