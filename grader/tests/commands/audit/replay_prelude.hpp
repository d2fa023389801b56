// Precompiled for the programs that replay.cpp builds. It holds no header of the handout, so a
// printed case must include what it needs.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <optional>
#include <unordered_map>
