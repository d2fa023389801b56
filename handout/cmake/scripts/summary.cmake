# The last step of a build: names what did not build, as its errors may have scrolled away.
include("${BUILD}/kit.cmake")
include("${KIT}/cmake/scripts/errors.cmake")
include("${KIT}/cmake/scripts/portability.cmake")

string(REGEX REPLACE "([][*?])" "[\\1]" root "${KIT}")
file(GLOB_RECURSE sources RELATIVE "${KIT}" "${root}/student/*.?pp" "${root}/student/*.h")
list(REMOVE_ITEM sources student/my_tests.cpp)
warn_of_unportable_code(${sources})

foreach(program IN LISTS test_programs)
  errors_of(${program} errors)
  if(errors)
    file(READ "${errors}" messages)
    string(REGEX MATCH "[^\n]*(error|[Uu]ndefined)[^\n]*" first "${messages}")
    string(REPLACE "${KIT}/" "" first "${first}")
    message("\n${program} DID NOT BUILD. The first error:\n  ${first}\nAll of them: ${errors}\n")
  endif()
endforeach()
