# The code that comes with the kit:
#
#   hashlab            the storage and hash functions that you use, and the checkers that all parts share
#   <part>_checkers    the checkers of one part, so that a first exercise need not wait for the others

# The headers that take most of the compiler's time are read once, and not once for each file.
file(CONFIGURE OUTPUT generated/nothing.cpp CONTENT "")
add_library(test_headers OBJECT "${PROJECT_BINARY_DIR}/generated/nothing.cpp")
target_precompile_headers(test_headers PRIVATE <gtest/gtest.h> <algorithm> <functional> <optional>)
if(EXISTS "${KIT}/include/hashlab/testing/checked_table.hpp")
  target_precompile_headers(test_headers PRIVATE <hashlab/testing/checked_table.hpp>)
endif()

function(hashlab_test_options target)
  target_include_directories(${target} PRIVATE include)
  target_link_libraries(${target} PRIVATE ${googletest})
  target_compile_options(${target} PRIVATE ${warnings} ${unsanitized})
endfunction()
hashlab_test_options(test_headers)

# A library of that type, of code that tests yours.
function(hashlab_test_code target type)
  add_library(${target} ${type} EXCLUDE_FROM_ALL ${ARGN})
  hashlab_test_options(${target})
  target_precompile_headers(${target} REUSE_FROM test_headers)
endfunction()

# The same, compiled as one file for each folder, which takes half the time.
function(hashlab_checkers target type)
  hashlab_test_code(${target} ${type} ${ARGN})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_compile_options(${target} PRIVATE ${quick_to_build})
endfunction()

hashlab_find(library_sources "src/*.cpp")
foreach(source IN LISTS library_sources)
  get_filename_component(folder "${source}" DIRECTORY)
  string(MAKE_C_IDENTIFIER "${folder}" group)
  file(STRINGS "${source}" is_checker REGEX "^namespace hashlab::checks ")
  # These three read the storage through your pointers, so the sanitizers must watch them.
  if(source MATCHES "^src/testing/(inspect|observe|views)\\.cpp$")
    list(APPEND storage_sources "${source}")
    set(group src_storage)
  elseif(NOT is_checker)
    list(APPEND storage_sources "${source}")
  elseif(folder MATCHES "^src/(bloom|chaining|cuckoo|fks|hash_families|probing)$")
    list(APPEND checked_parts ${CMAKE_MATCH_1})
    list(APPEND checkers_of_${CMAKE_MATCH_1} "${source}")
  else()
    list(APPEND shared_checkers "${source}")
  endif()
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
endforeach()

add_library(hashlab SHARED ${storage_sources})
set_target_properties(hashlab PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_include_directories(hashlab PUBLIC include)
target_compile_options(hashlab PUBLIC ${warnings} PRIVATE ${quick_to_build})
target_compile_definitions(hashlab PRIVATE $<$<BOOL:${HASHLAB_NO_INT128}>:HASHLAB_NO_INT128>)
if(NOT MSVC)
  # The debuggers' printers need the types behind the storage classes, which this file defines.
  set_source_files_properties(src/storage/array_state.cpp PROPERTIES COMPILE_OPTIONS
    "$<$<CONFIG:Debug>:-g2;$<$<CXX_COMPILER_ID:Clang,AppleClang>:-fstandalone-debug>>")
endif()
if(shared_checkers)
  hashlab_checkers(shared_checkers OBJECT ${shared_checkers})
  target_sources(hashlab PRIVATE $<TARGET_OBJECTS:shared_checkers>)
endif()

list(REMOVE_DUPLICATES checked_parts)
foreach(part IN LISTS checked_parts)
  hashlab_checkers(${part}_checkers STATIC ${checkers_of_${part}})
  list(APPEND all_checkers ${part}_checkers)
endforeach()
