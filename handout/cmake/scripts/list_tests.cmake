# Read by ctest: adds a test for each TEST in each program. A program that did not build, or that
# dies before main(), gives one failing test, where gtest_discover_tests() would stop all of ctest.
include("${BUILD}/kit.cmake")
include("${KIT}/cmake/scripts/errors.cmake")

function(add_tests_of program)
  string(REGEX REPLACE "_test$" "" name ${program})
  set(path "${BUILD}/${program}${EXE}")
  errors_of(${program} errors)
  if(errors)
    add_test(${name}.builds "${CMAKE_COMMAND}" "-DERRORS=${errors}"
             -P "${KIT}/cmake/scripts/show_errors.cmake")
    return()
  endif()

  foreach(exercise IN LISTS EXERCISES)
    set(source "${KIT}/student/${exercise}.cpp")
    if(NOT KEEPS_GOING AND exercise MATCHES "/${name}$" AND NOT "${path}" IS_NEWER_THAN "${source}")
      add_test(${name}.builds "${CMAKE_COMMAND}" "-DSTALE=student/${exercise}.cpp"
               -P "${KIT}/cmake/scripts/show_errors.cmake")
      return()
    endif()
  endforeach()

  execute_process(COMMAND ${EMULATOR} "${path}" --gtest_list_tests TIMEOUT 10 RESULT_VARIABLE failed
                  OUTPUT_VARIABLE listing ERROR_QUIET)
  string(REGEX REPLACE " *#[^\n]*|[][;\r]" "" listing "${listing}")
  string(REPLACE "\n" ";" lines "${listing}")
  foreach(line IN LISTS lines)
    if(line MATCHES "^[A-Za-z0-9_/]+\\.$")
      set(suite "${line}")
    elseif(suite AND line MATCHES "^  ([A-Za-z0-9_/]+)$")
      list(APPEND tests "${suite}${CMAKE_MATCH_1}")
    endif()
  endforeach()

  if(NOT tests AND (failed OR NOT program IN_LIST may_have_no_tests))
    add_test(${name}.starts ${EMULATOR} "${path}" --gtest_list_tests)
    set_tests_properties(${name}.starts PROPERTIES TIMEOUT 10 PASS_REGULAR_EXPRESSION "${name}\\.\n")
  endif()
  foreach(test IN LISTS tests)
    add_test(${test} ${EMULATOR} "${path}" --gtest_filter=${test})
    # The expression puts the reason on ctest's own line for the test.
    set_tests_properties(${test} PROPERTIES TIMEOUT 120 FAIL_REGULAR_EXPRESSION "not implemented"
                         SKIP_REGULAR_EXPRESSION "\\[  SKIPPED \\]")
    if(test MATCHES "(^|[./])DISABLED_")
      set_tests_properties(${test} PROPERTIES DISABLED TRUE)
    endif()
  endforeach()
endfunction()

foreach(program IN LISTS test_programs)
  add_tests_of(${program})
endforeach()
