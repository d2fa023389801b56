// Your own tests. They may use any exercise, and are not marked.
//
// When the grader prints a reproduction, paste it at the end of this file, with its #include lines.
// Each test needs a name of its own. Then run:
//
//     cmake --build build --target my_tests && build/my_tests

#include <gtest/gtest.h>
