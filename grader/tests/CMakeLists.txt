include(GoogleTest)

add_compile_options(-O0)

file(GLOB harness_sources CONFIGURE_DEPENDS harness/*.cpp)
add_library(harness STATIC ${harness_sources})
target_link_libraries(harness PUBLIC config nlohmann_json::nlohmann_json GTest::gtest_main)

# hashlab_tests(<folder> <what it tests>...): one test program from the sources in tests/<folder>.
# It sits beside hashlab, so that it finds the same data files.
function(hashlab_tests folder)
  get_filename_component(name ${folder} NAME)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE harness ${ARGN})
  set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${HASHLAB_BIN_DIR})
  # A program that grades holds the suites too, which only a grading can run.
  set(filter *)
  if(grading IN_LIST ARGN)
    file(GLOB exercises CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/reference/*/*.cpp)
    list(TRANSFORM exercises REPLACE "^.*/([^/]*)cpp$" "\\1*")
    string(JOIN : filter "*-" "*_pitfalls.*" "Slow/*" ${exercises})
  endif()
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST
                       TEST_FILTER ${filter} PROPERTIES TIMEOUT 900)
endfunction()

hashlab_tests(base/support)
hashlab_tests(base/config config)
hashlab_tests(base/report report)

hashlab_tests(authoring/statistics table_laws proxies wire)

hashlab_tests(grading/intake intake)
hashlab_tests(grading/sandbox sandbox)
hashlab_tests(grading/compile compile)
hashlab_tests(grading/confinement sandbox)
hashlab_tests(grading/fuzz session proxies)
hashlab_tests(grading/explain explain session proxies)
hashlab_tests(grading/engine)
hashlab_tests(grading/course)

hashlab_tests(commands/audit grading audit)
include(commands/audit/replay.cmake)
hashlab_tests(commands/publishing publishing)
hashlab_tests(commands/gradebook gradebook)
hashlab_tests(commands/batch grading batch)
hashlab_tests(commands/gradescope grading gradescope)
hashlab_tests(commands/release grading release audit)
hashlab_tests(commands/cli)
target_compile_definitions(cli_tests PRIVATE HASHLAB_VERSION="${PROJECT_VERSION}")

foreach(name intake compile confinement engine course batch gradescope release cli)
  add_dependencies(${name}_tests hashlab)
endforeach()

# Never built. It gives the lint a command for each source of the course that `hashlab new` writes.
file(GLOB_RECURSE example_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/example-course/*.cpp)
add_library(example_course OBJECT EXCLUDE_FROM_ALL ${example_sources})
target_include_directories(example_course PRIVATE
                           ${PROJECT_SOURCE_DIR}/docs/example-course/handout/include)

# The hashing course's own material.
hashlab_tests(worked_examples handout)
include(worked_examples/sources.cmake)
hashlab_tests(pitfalls grading audit)
include(pitfalls/sources.cmake)
hashlab_tests(story handout)
include(story/narrated.cmake)
hashlab_tests(arithmetic)
target_sources(arithmetic_tests PRIVATE ../../handout/src/arithmetic.cpp)
target_compile_definitions(arithmetic_tests PRIVATE HASHLAB_NO_INT128)
hashlab_tests(experiments)
include(experiments/sources.cmake)
hashlab_tests(stubs)
target_compile_definitions(stubs_tests PRIVATE COMPILER="${CMAKE_CXX_COMPILER}")
