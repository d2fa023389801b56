# Measures each curve in a process of its own, so that a crash or an endless loop costs only that
# curve, and then has the results drawn. experiments/common/record.hpp describes their files.
include("${BUILD}/kit.cmake")

# The programs run in the build folder and are given paths from there. On Windows, a whole path
# would not survive the trip if it held a name such as José.
set(in_build WORKING_DIRECTORY "${BUILD}")
set(plotter ${EMULATOR} "${BUILD}/plotter${EXE}")
set(keys "${HASHLAB_KEYS}")
if(NOT keys AND EXISTS "${KIT}/keys.txt")
  set(keys "${KIT}/keys.txt")
endif()
if(keys AND EXE STREQUAL ".exe" AND EXISTS "${keys}")
  file(COPY_FILE "${keys}" "${BUILD}/generated/keys.txt")
  set(keys generated/keys.txt)
endif()
if(keys)
  execute_process(COMMAND ${plotter} keys "${keys}" ${in_build} OUTPUT_QUIET RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "The experiments did not run, because of the file of keys.")
  endif()
endif()

set(results "${BUILD}/results")
file(REMOVE_RECURSE "${results}")
file(MAKE_DIRECTORY "${results}")
math(EXPR seconds "${HASHLAB_PATIENCE} * ${HASHLAB_EFFORT}")

# A sanitizer's report is not shown here, so it need not note where memory came from.
set(ENV{ASAN_OPTIONS} "malloc_context_size=0:$ENV{ASAN_OPTIONS}")

foreach(program IN LISTS experiment_programs)
  message("Running ${program}")
  set(path "${BUILD}/${program}${EXE}")
  foreach(curve RANGE 99)
    # The offset makes the names sort as the numbers do.
    math(EXPR padded "100 + ${curve}")
    set(name results/${program}-${padded}.txt)
    set(record "${BUILD}/${name}")
    # What a solution prints is thrown away: in an endless loop it would fill the disk.
    execute_process(COMMAND ${EMULATOR} "${path}" ${curve} ${name} ${HASHLAB_EFFORT} ${keys} ${in_build}
                    TIMEOUT ${seconds} RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
    set(text "")
    if(EXISTS "${record}")
      file(READ "${record}" text)
    endif()
    if(text MATCHES "\nnone\n$")
      file(REMOVE "${record}")
      break()
    elseif(text MATCHES "\nend\n$")
      continue()
    endif()

    if(NOT EXISTS "${path}")
      set(why "it does not link. Is a function missing, or declared otherwise than in its header?")
    elseif(status MATCHES "timeout")
      set(why "it did not end within ${seconds} seconds. Is there an endless loop?")
    else()
      set(why "it crashed. To see where, run: ${path} ${curve}")
    endif()
    if(text)
      file(APPEND "${record}" "skipped\t${why}\n")
    else()
      # It never reached main(), so its other curves would fare no better.
      file(WRITE "${record}" "format\t1\nname\t${program}\nskipped\t${why}\n")
      break()
    endif()
  endforeach()
endforeach()

execute_process(COMMAND ${plotter} draw results . ${keys} ${in_build} COMMAND_ERROR_IS_FATAL ANY)
message("Open ${BUILD}/experiments.html. The numbers are in experiments.csv, beside it.")
