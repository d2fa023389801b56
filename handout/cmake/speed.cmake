# What keeps the build short. None of it changes what the tests check.
include(CheckLinkerFlag)

if(NOT MSVC)
  # The code that comes with the kit needs only enough debugging information for a stack trace.
  set(quick_to_build $<$<CONFIG:Debug>:-g1>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # g++ then seldom stops to collect its garbage. The largest file takes about 1 GB.
  add_compile_options(--param=ggc-min-heapsize=500000)
  # For the experiments and the storage classes, which run for longest. Optimising would add a check
  # of object sizes, which the rest of the kit and the grader do not have.
  set(quick_to_run $<$<CONFIG:Debug>:-Og -fno-var-tracking -fno-sanitize=object-size>)
  if(CMAKE_SYSTEM MATCHES "^Linux" AND CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
    check_linker_flag(CXX -fuse-ld=gold HASHLAB_HAS_GOLD)
  endif()
  if(HASHLAB_HAS_GOLD)
    add_link_options(-fuse-ld=gold)
  endif()
endif()

# Compiles the target's sources as one file. Those that you or your course added stay apart, as they
# may use the same names.
file(STRINGS cmake/built_in.list built_in_sources)
function(hashlab_compile_as_one target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  get_target_property(others ${target} SOURCES)
  list(REMOVE_ITEM others ${built_in_sources})
  set_property(SOURCE ${others} PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# Sets `variable` to all that these files include, also through the kit's own headers.
function(hashlab_includes_of variable)
  set(unread ${ARGN})
  set(found "")
  while(unread)
    list(POP_FRONT unread file)
    file(STRINGS "${file}" lines REGEX "^ *# *include")
    list(TRANSFORM lines REPLACE "^[^<\"]*([<\"][^>\"]*.).*" "\\1")
    foreach(name IN LISTS lines)
      string(REGEX REPLACE "[<>]" "" path "${name}")
      if(NOT name IN_LIST found AND EXISTS "${KIT}/include/${path}")
        list(APPEND unread "${KIT}/include/${path}")
      endif()
      list(APPEND found "${name}")
    endforeach()
  endwhile()
  set(${variable} "${found}" PARENT_SCOPE)
endfunction()
