# Runs the compiler or linker command after "--", and succeeds even if that fails, so that the rest
# of the build and ctest still run. The errors are printed, and kept in build/errors/ until they are
# fixed. In place of the output it leaves:
#
#   for an object or a library   a stand-in, so that whatever links it can be built
#   for a program                nothing, so that an older one is never run by mistake
#
# STEP is COMPILER or LINKER, and NAME is the target. EXERCISE is the part/name that a stand-in must
# provide. NEEDS is the target that compiles the student's share of a program.
include("${BUILD}/kit.cmake")

math(EXPR last "${CMAKE_ARGC} - 1")
foreach(i RANGE ${last})
  if(started)
    list(APPEND command "${CMAKE_ARGV${i}}")
  elseif(CMAKE_ARGV${i} STREQUAL "--")
    set(started TRUE)
  endif()
endforeach()
list(FIND command -o at)
math(EXPR at "${at} + 1")
list(GET command ${at} output)

set(errors "${BUILD}/errors/${NAME}.${STEP}.txt")
file(REMOVE "${errors}")
if(NEEDS AND EXISTS "${BUILD}/errors/${NEEDS}.COMPILER.txt")
  file(REMOVE "${output}")
  return()
endif()

execute_process(COMMAND ${command} RESULT_VARIABLE failed ERROR_VARIABLE messages
                ECHO_ERROR_VARIABLE)
if(NOT failed)
  return()
endif()
file(WRITE "${errors}" "${messages}")

if(STEP STREQUAL LINKER AND NOT EXERCISE)
  file(REMOVE "${output}")
  return()
endif()

set(stand_in "${BUILD}/generated/${NAME}_stand_in.cpp")
if(EXERCISE)
  get_filename_component(exercise "${EXERCISE}" NAME)
  configure_file("${KIT}/cmake/stand_in.cpp.in" "${stand_in}" @ONLY)
else()
  file(WRITE "${stand_in}" "")
endif()
if(STEP STREQUAL COMPILER)
  list(POP_BACK command)
  list(APPEND command "${stand_in}")
else()
  # With Makefiles for Windows, the objects come in an archive or in a file of options.
  list(FILTER command EXCLUDE REGEX "\\.(o|obj)$|[/\\\\]objects[0-9]*(\\.a|\\.rsp)?$")
  list(FIND command -o at)
  list(INSERT command ${at} -std=c++20 -fvisibility=hidden "-I${KIT}/include" "${stand_in}")
endif()
execute_process(COMMAND ${command} COMMAND_ERROR_IS_FATAL ANY)
# The object now depends on a file that is gone, so every build tries the student's file again.
file(REMOVE "${stand_in}")
