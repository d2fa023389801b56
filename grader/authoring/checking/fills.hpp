#pragma once

// Finds reads of uninitialised memory, by changing what such memory holds.

#include <functional>

namespace grader {

inline constexpr int fill_count = 5;

inline constexpr const char* fill_hint_opening = "This happened when new memory held the byte";

// Runs `round` fill_count times, each with another byte in all new memory and in local arrays. Give
// it a share of the generated scenarios. If a round fails, and the same round passes with another
// byte, the failure says so.
void under_each_fill(const std::function<void()>& round);

}  // namespace grader
