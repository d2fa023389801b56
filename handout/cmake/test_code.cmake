# How the code that tests yours is compiled, so that GoogleTest is read only once.

function(hashlab_test_options target)
  target_include_directories(${target} PRIVATE include)
  target_link_libraries(${target} PRIVATE ${googletest})
  target_compile_options(${target} PRIVATE ${warnings})
endfunction()

# The main() of every test program. The other targets share its precompiled header.
add_library(runner STATIC EXCLUDE_FROM_ALL runner/main.cpp)
target_precompile_headers(runner PRIVATE <gtest/gtest.h>)
hashlab_test_options(runner)

# A library of that type, of such code.
function(hashlab_test_code target type)
  add_library(${target} ${type} EXCLUDE_FROM_ALL ${ARGN})
  hashlab_test_options(${target})
  hashlab_compile_as_one(${target})
  target_precompile_headers(${target} REUSE_FROM runner)
endfunction()
