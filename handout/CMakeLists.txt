# The build of the student's kit. README.md lists the targets. You need not edit this file.
cmake_minimum_required(VERSION 3.22)
project(hashlab LANGUAGES CXX)

if(NOT IS_DIRECTORY "${PROJECT_SOURCE_DIR}/cmake/stubs")
  message(FATAL_ERROR "This is not a whole kit. Unpack all of hashlab-student.zip and build that.")
endif()

enable_testing()
include(cmake/settings.cmake)
include(cmake/googletest.cmake)
include(cmake/sanitizers.cmake)
include(cmake/exercises.cmake)
include(cmake/replay.cmake)
include(cmake/tests.cmake)
include(cmake/experiments.cmake)

hashlab_script_target(submit)
hashlab_script_target(coverage)
