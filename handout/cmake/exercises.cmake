# For each exercise:
#
#   <exercise>_code      your file, compiled. The exercise's tests link it directly.
#   <exercise>_library   the same as a shared library that shows only what the header declares, so
#                        that my_tests can use all exercises whatever names they have in common.

# Visual Studio and Xcode cannot run a script in the compiler's place. They go on after an error by
# themselves, and scripts/list_tests.cmake keeps an old program from being tested.
if(HASHLAB_KEEP_GOING AND NOT MSVC AND CMAKE_GENERATOR MATCHES "Make|Ninja")
  set(KEEPS_GOING TRUE)
endif()

# Makes a failure to compile or link `target` cost only that target: see scripts/keep_going.cmake.
function(hashlab_keep_going target step)
  if(KEEPS_GOING)
    set_property(TARGET ${target} PROPERTY CXX_${step}_LAUNCHER
      "${CMAKE_COMMAND}" "-DBUILD=${PROJECT_BINARY_DIR}" -DSTEP=${step} -DNAME=${target} ${ARGN}
      -P "${KIT}/cmake/scripts/keep_going.cmake" -- ${CMAKE_CXX_${step}_LAUNCHER})
  endif()
endfunction()

# hashlab_program(<name> <what add_executable takes>... [LINKS <libraries>...])
function(hashlab_program name)
  cmake_parse_arguments(program "" "" LINKS ${ARGN})
  add_executable(${name} ${program_UNPARSED_ARGUMENTS})
  # Of a template's copies, the first is used. So your code, with its sanitizers, must come first.
  target_link_libraries(${name} PRIVATE ${program_LINKS} hashlab
                        $<TARGET_NAME_IF_EXISTS:sanitizer_defaults>)
  # Clang's sanitizers keep the libraries from being checked as they are linked. A function that
  # one of them lacks must then fail when it is called, and not block the program.
  if(NOT libraries_are_checked AND NOT APPLE AND NOT WIN32)
    target_link_options(${name} PRIVATE LINKER:--allow-shlib-undefined)
  endif()
endfunction()

function(hashlab_solution_options target)
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET hidden)
  target_include_directories(${target} PRIVATE student)
  target_link_libraries(${target} PUBLIC hashlab)
  if(HASHLAB_COVERAGE)
    target_compile_options(${target} PRIVATE --coverage)
    target_link_options(${target} INTERFACE --coverage)
  endif()
endfunction()

# It has no code, only a precompiled header for the other targets to share.
file(CONFIGURE OUTPUT generated/nothing.cpp CONTENT "")
add_library(solution_headers OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/generated/nothing.cpp")
target_precompile_headers(solution_headers PRIVATE "${KIT}/cmake/solution_headers.hpp")
hashlab_solution_options(solution_headers)

function(hashlab_exercise part name)
  set(source "${KIT}/student/${part}/${name}.cpp")
  if(NOT "student/${part}/${name}.cpp" IN_LIST student_files)
    set(source "${PROJECT_BINARY_DIR}/generated/${name}_is_missing.cpp")
    file(CONFIGURE OUTPUT "${source}" CONTENT "#error student/${part}/${name}.cpp is missing. \
There is a fresh stub in cmake/stubs/${part}/${name}.txt\n")
  endif()

  set(prelude "${PROJECT_BINARY_DIR}/generated/${name}_prelude.hpp")
  configure_file(cmake/prelude.hpp.in "${prelude}" @ONLY)
  add_library(${name}_code OBJECT "${source}")
  hashlab_solution_options(${name}_code)
  if(MSVC)
    target_compile_options(${name}_code PRIVATE "/FI${prelude}")
  elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # This form is read last. g++ ignores a precompiled header that comes after any other.
    target_compile_options(${name}_code PRIVATE -Xpreprocessor "--include=${prelude}")
  else()
    target_compile_options(${name}_code PRIVATE "--include=${prelude}")
  endif()
  hashlab_includes_of(includes "${KIT}/include/hashlab/${part}/${name}.hpp")
  if("<memory>" IN_LIST includes AND "<vector>" IN_LIST includes)
    target_precompile_headers(${name}_code REUSE_FROM solution_headers)
  endif()

  add_library(${name}_library SHARED)
  target_link_libraries(${name}_library PRIVATE ${name}_code)
  if(libraries_are_checked)
    target_link_options(${name}_library PRIVATE LINKER:--no-undefined)
  endif()

  hashlab_keep_going(${name}_code COMPILER -DEXERCISE=${part}/${name})
  hashlab_keep_going(${name}_library LINKER -DEXERCISE=${part}/${name})
endfunction()

if(NOT APPLE AND NOT WIN32 AND (CMAKE_CXX_COMPILER_ID STREQUAL GNU OR NOT HASHLAB_SANITIZE))
  set(libraries_are_checked TRUE)
endif()
if(NOT KEEPS_GOING)
  file(REMOVE_RECURSE "${PROJECT_BINARY_DIR}/errors")
endif()

hashlab_find(student_files "student/*.cpp")
hashlab_find(stubs "cmake/stubs/*.txt")
foreach(stub IN LISTS stubs)
  string(REGEX MATCH "([^/]+)/([^/]+)\\.txt$" matched "${stub}")
  list(APPEND EXERCISES ${CMAKE_MATCH_1}/${CMAKE_MATCH_2})
  hashlab_exercise(${CMAKE_MATCH_1} ${CMAKE_MATCH_2})
endforeach()
hashlab_tell_scripts(EXERCISES KEEPS_GOING)
