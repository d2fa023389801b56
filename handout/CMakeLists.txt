# The build of the student's kit. README.md lists the targets. You need not edit this file.
cmake_minimum_required(VERSION 3.22)
project(hashlab LANGUAGES CXX)

if(NOT IS_DIRECTORY "${PROJECT_SOURCE_DIR}/cmake/stubs")
  message(FATAL_ERROR "This is not a whole kit. Unpack all of hashlab-student.zip and build that.")
endif()

enable_testing()
include(cmake/settings.cmake)
include(cmake/sanitizers.cmake)
include(cmake/googletest.cmake)
include(cmake/library.cmake)
include(cmake/exercises.cmake)
if(EXISTS "${KIT}/replay/listener.cpp")
  include(cmake/replay.cmake)
endif()
include(cmake/tests.cmake)
if(EXISTS "${KIT}/experiments/measure.cpp")
  include(cmake/experiments.cmake)
endif()

hashlab_script_target(submit)
hashlab_script_target(coverage)
