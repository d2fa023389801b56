// Precompiled for the tests.
#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <optional>

#if __has_include(<hashlab/testing/checked_table.hpp>)
#include <hashlab/testing/checked_table.hpp>
#endif
