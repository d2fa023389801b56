# `suites` is the public and the hidden tests, and `proxies` is the functions that they call. The
# tests register themselves, so the linker must be given every object.
file(GLOB_RECURSE suite_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/handout/tests/*.cpp
     ${PROJECT_SOURCE_DIR}/grader/checks/*.cpp)
list(FILTER suite_sources EXCLUDE REGEX "/grader/checks/common/[^/]*/")
# The tests of the pitfalls carry no points, and run only in the kit.
list(FILTER suite_sources EXCLUDE REGEX "/handout/tests/.*_pitfalls\\.cpp$")
add_library(suites OBJECT ${suite_sources})
target_link_libraries(suites PUBLIC table_checks)

add_library(proxies OBJECT ${bridge_sources})
target_compile_options(proxies PRIVATE ${with_course_values})
target_link_libraries(proxies PUBLIC wire)

# For a program that grades. CMake counts a precompiled header among the objects.
add_library(grading INTERFACE)
target_link_libraries(grading INTERFACE "$<FILTER:$<TARGET_OBJECTS:suites>,EXCLUDE,[.]gch$>"
                      $<TARGET_OBJECTS:proxies> engine table_checks)
add_dependencies(grading suites proxies subject_side)
