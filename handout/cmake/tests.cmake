# <exercise>_test for each exercise, and my_tests.

# GoogleTest's header is read once, not once for each program.
file(CONFIGURE OUTPUT generated/nothing.cpp CONTENT "")
add_library(test_headers OBJECT "${PROJECT_BINARY_DIR}/generated/nothing.cpp")
target_link_libraries(test_headers PRIVATE hashlab ${googletest})
target_precompile_headers(test_headers PRIVATE <gtest/gtest.h>)
# Programs must be compiled with the same options as the header.
set_target_properties(test_headers PROPERTIES POSITION_INDEPENDENT_CODE OFF)

function(hashlab_test_program name sources)
  hashlab_program(${name} ${sources})
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  target_link_libraries(${name} PRIVATE ${ARGN} $<TARGET_NAME_IF_EXISTS:narrator> ${googletest})
  target_precompile_headers(${name} REUSE_FROM test_headers)
endfunction()

# A file tests/<exercise>_*.cpp goes with the exercise whose name fits it furthest.
foreach(source IN LISTS test_sources)
  set(owner "")
  foreach(exercise IN LISTS EXERCISES)
    string(LENGTH "${owner}" to_beat)
    string(LENGTH "${exercise}" length)
    if(source MATCHES "^tests/${exercise}_" AND length GREATER to_beat)
      set(owner ${exercise})
    endif()
  endforeach()
  list(PREPEND tests_of_${owner} "${source}")
endforeach()

set(may_have_no_tests my_tests)
foreach(exercise IN LISTS EXERCISES)
  get_filename_component(name ${exercise} NAME)
  if(NOT tests_of_${exercise})
    set(tests_of_${exercise} "${PROJECT_BINARY_DIR}/generated/nothing.cpp")
    list(APPEND may_have_no_tests ${name}_test)
  endif()
  hashlab_test_program(${name}_test "${tests_of_${exercise}}" ${name}_code)
  hashlab_keep_going(${name}_test LINKER -DNEEDS=${name}_code)
  list(APPEND test_programs ${name}_test)
  list(APPEND exercise_libraries ${name}_library)
endforeach()

if(student/my_tests.cpp IN_LIST student_files)
  hashlab_test_program(my_tests student/my_tests.cpp ${exercise_libraries})
  hashlab_keep_going(my_tests COMPILER)
  hashlab_keep_going(my_tests LINKER -DNEEDS=my_tests)
  list(APPEND test_programs my_tests)
endif()
hashlab_tell_scripts(test_programs may_have_no_tests)

hashlab_script_target(summary ALL COMMENT "Checking that every file builds")
add_dependencies(summary ${test_programs})

file(CONFIGURE OUTPUT generated/tests.cmake @ONLY CONTENT [[
set(BUILD [==[@PROJECT_BINARY_DIR@]==])
include([==[@KIT@/cmake/scripts/list_tests.cmake]==])
]])
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES "${PROJECT_BINARY_DIR}/generated/tests.cmake")
