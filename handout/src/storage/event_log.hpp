#pragma once

// The solution's side of the events. The storage calls these only while `logging` is set.

#include <hashlab/testing/events.hpp>

namespace hashlab::detail {

inline bool logging = false;
// This stays set when the log is full.
inline bool logs_calls = false;

void restart_log(bool on);
std::vector<checks::Event> drain_log();

// For the start or the end of a call, which no line of the solution made.
void log_boundary(checks::Event event);

void log_draw(const FunctionId& function);
void log_hash(const FunctionId& function, Key key, std::uint64_t value);
void log_make(const ArrayState& array, std::uint64_t original);
void log_drop(const ArrayState& array);
void log_read(const ArrayState& array, std::size_t index);

// A read that gives a reference, through which the cell may change at any time.
void log_loan(const ArrayState& array, std::size_t index);

// After a write, an exchange or an alteration.
void log_change(checks::Event::Kind kind, const ArrayState& array, std::size_t index);

// A node is known by the address of its count of comparisons.
void log_new_node(const void* node, Key key, Value value);
void log_comparison(const void* node);
void log_freed_node(const void* node);
bool is_live_node(const void* node);

}  // namespace hashlab::detail
