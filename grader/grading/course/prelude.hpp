#pragma once

// Read before each of a course's tests and checks. It refuses what cannot work when the student's
// code runs in a process of its own.

#include <gtest/gtest.h>

namespace grader {

// Lets a crash among global variables be traced to its file.
bool note_file_being_loaded(const char* file);
[[maybe_unused]] static const bool this_file_is_noted = note_file_being_loaded(__BASE_FILE__);

}  // namespace grader

#define HASHLAB_DEATH_TEST(name)                                                               \
  static_assert(                                                                               \
      false, #name                                                                             \
      " is a death test, which cannot work here: the student's code runs in another process, " \
      "where any crash fails the check. Have the contract throw, and use EXPECT_THROW")

#undef EXPECT_DEATH
#undef ASSERT_DEATH
#undef EXPECT_DEATH_IF_SUPPORTED
#undef ASSERT_DEATH_IF_SUPPORTED
#undef EXPECT_DEBUG_DEATH
#undef ASSERT_DEBUG_DEATH
#undef EXPECT_EXIT
#undef ASSERT_EXIT

#define EXPECT_DEATH(...) HASHLAB_DEATH_TEST(EXPECT_DEATH)
#define ASSERT_DEATH(...) HASHLAB_DEATH_TEST(ASSERT_DEATH)
#define EXPECT_DEATH_IF_SUPPORTED(...) HASHLAB_DEATH_TEST(EXPECT_DEATH_IF_SUPPORTED)
#define ASSERT_DEATH_IF_SUPPORTED(...) HASHLAB_DEATH_TEST(ASSERT_DEATH_IF_SUPPORTED)
#define EXPECT_DEBUG_DEATH(...) HASHLAB_DEATH_TEST(EXPECT_DEBUG_DEATH)
#define ASSERT_DEBUG_DEATH(...) HASHLAB_DEATH_TEST(ASSERT_DEBUG_DEATH)
#define EXPECT_EXIT(...) HASHLAB_DEATH_TEST(EXPECT_EXIT)
#define ASSERT_EXIT(...) HASHLAB_DEATH_TEST(ASSERT_EXIT)

// The student's code prints in another process, and an environment would serve every exercise.
#pragma GCC poison CaptureStdout CaptureStderr AddGlobalTestEnvironment
