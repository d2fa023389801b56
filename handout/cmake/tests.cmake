# <exercise>_test for each exercise, and my_tests.

set(all_helpers $<TARGET_NAME_IF_EXISTS:narrator> $<TARGET_NAME_IF_EXISTS:checkers>)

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
  # The first exercises use no storage and no checker, and so need not wait for them to be built.
  hashlab_includes_of(includes ${tests_of_${exercise}})
  set(helpers "")
  if(includes MATCHES "hashlab/(hash_source|testing/)|_contract|\"")
    set(helpers ${all_helpers})
  endif()
  hashlab_test_code(${name}_cases OBJECT ${tests_of_${exercise}})
  hashlab_program(${name}_test LINKS ${name}_code ${name}_cases ${helpers} runner ${googletest})
  hashlab_keep_going(${name}_test LINKER -DNEEDS=${name}_code)
  list(APPEND test_programs ${name}_test)
  list(APPEND exercise_libraries ${name}_library)
endforeach()

if(student/my_tests.cpp IN_LIST student_files)
  hashlab_program(my_tests student/my_tests.cpp
                  LINKS ${exercise_libraries} ${all_helpers} runner ${googletest})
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
