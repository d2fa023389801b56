# Runs all tests in a second build that counts lines, and writes build/coverage/index.html.
include("${BUILD}/kit.cmake")

find_program(lcov lcov)
find_program(genhtml genhtml)
if(NOT lcov OR NOT genhtml)
  message(FATAL_ERROR "Coverage needs lcov: apt install lcov, or brew install lcov.")
endif()

set(tree "${BUILD}/coverage-build")
file(MAKE_DIRECTORY "${tree}")

# Only the gcov that came with this compiler can read its counts.
string(REGEX MATCH "^[0-9]+" major "${CMAKE_CXX_COMPILER_VERSION}")
get_filename_component(beside "${CMAKE_CXX_COMPILER}" DIRECTORY)
if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  find_program(llvm_cov NAMES llvm-cov-${major} llvm-cov HINTS "${beside}" REQUIRED)
  set(gcov "${tree}/gcov")
  file(WRITE "${gcov}" "#!/bin/sh\nexec '${llvm_cov}' gcov \"$@\"\n")
  file(CHMOD "${gcov}" PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
else()
  find_program(gcov NAMES gcov-${major} gcov HINTS "${beside}" REQUIRED)
endif()

function(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY "${tree}" RESULT_VARIABLE failed
                  OUTPUT_VARIABLE output ERROR_VARIABLE output)
  if(failed)
    message("${output}")
    message(FATAL_ERROR "Coverage stopped, as ${ARGV0} failed.")
  endif()
  set(output "${output}" PARENT_SCOPE)
endfunction()

message("Building with line counts. The first time takes as long as your first build did.")
# The make that runs this script has no jobs to lend to the one below.
unset(ENV{MAKEFLAGS})
foreach(setting CMAKE_MAKE_PROGRAM CMAKE_CXX_COMPILER CMAKE_CXX_FLAGS GTest_DIR
                HASHLAB_GOOGLETEST_SOURCE)
  list(APPEND settings "-D${setting}=${${setting}}")
endforeach()
run("${CMAKE_COMMAND}" -S "${KIT}" -B . -G "${CMAKE_GENERATOR}" ${settings} -DHASHLAB_COVERAGE=ON
    -DHASHLAB_SANITIZE=OFF)
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
run("${CMAKE_COMMAND}" --build . --parallel ${cores})
execute_process(COMMAND "${CMAKE_COMMAND}" "-DBUILD=${tree}" -P "${KIT}/cmake/scripts/summary.cmake")

run("${lcov}" --zerocounters --directory .)
execute_process(COMMAND "${CMAKE_CTEST_COMMAND}" -C Debug --parallel ${cores}
                WORKING_DIRECTORY "${tree}" OUTPUT_VARIABLE verdicts ERROR_QUIET)
string(REGEX MATCH "[0-9]+% tests passed[^\n]*" verdict "${verdicts}")
message("${verdict}")

# lcov 2 stops at oddities in the standard library's headers that lcov 1 passes over.
run("${lcov}" --version)
if(NOT output MATCHES "version 1\\.")
  set(lenient --ignore-errors inconsistent,mismatch,source,unsupported)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # lcov 1 would write a folder's name such as José in Latin-1, and then find no file in it.
  set(ENV{PERL_UNICODE} o)
endif()
run("${lcov}" --capture --directory . --gcov-tool "${gcov}" --output-file all.info ${lenient})
unset(ENV{PERL_UNICODE})
string(REGEX REPLACE "[][*?]" "?" root "${KIT}")
run("${lcov}" --extract all.info "${root}/student/*" --output-file student.info ${lenient})
file(REMOVE_RECURSE "${BUILD}/coverage")
run("${genhtml}" student.info --output-directory "${BUILD}/coverage" --prefix "${KIT}"
    --title hashlab --no-function-coverage ${lenient})
string(REGEX MATCH "lines\\.+: ([^\n]*)" matched "${output}")
message("Lines run: ${CMAKE_MATCH_1}\nOpen ${BUILD}/coverage/index.html")
