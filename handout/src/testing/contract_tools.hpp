#pragma once

// What the checkers share.

#include <functional>
#include <hashlab/testing/inspect.hpp>
#include <optional>
#include <string>

namespace hashlab::checks {

// The work that `action` does. The recording ends also if it throws.
Activity recorded(std::uint64_t budget, const std::function<void()>& action);

// The id of the newest array, or 0. Arrays that are made later have higher ones.
std::uint64_t newest_array();

// The arrays that are newer than that one.
Layout arrays_after(std::uint64_t id);

// Whether the function was drawn from a source with this script while `activity` was recorded.
bool was_drawn(const FunctionId& function, const HashSource& source, const Activity& activity);

// The number, or "nothing".
std::string value_or_nothing(const std::optional<Value>& value);

}  // namespace hashlab::checks
