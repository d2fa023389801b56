# With HASHLAB_UNITY, the sources of a folder are compiled as one unit, since most of a compiler's
# time goes on the libraries' headers. Suites and solutions stay apart, so that an instructor's own
# may use any names. Call it last.
function(hashlab_unite directory)
  get_property(targets DIRECTORY ${directory} PROPERTY BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_property(sources TARGET ${target} PROPERTY SOURCES)
    list(FILTER sources INCLUDE REGEX "^/.*\\.cpp$")
    foreach(source IN LISTS sources)
      file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
      if(path MATCHES "^grader/checks/common/[^/]*/" OR
         (path MATCHES "^(grader|handout/src)/" AND NOT path MATCHES "^grader/(checks|variants)/"))
        get_filename_component(folder ${path} DIRECTORY)
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_property(SOURCE ${source} DIRECTORY ${directory} PROPERTY UNITY_GROUP ${group})
      endif()
    endforeach()
    list(LENGTH sources count)
    if(count GREATER 1)
      set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
  endforeach()
endfunction()

if(HASHLAB_UNITY)
  hashlab_unite(${CMAKE_CURRENT_SOURCE_DIR})
  if(HASHLAB_TESTS)
    hashlab_unite(${CMAKE_CURRENT_SOURCE_DIR}/tests)
  endif()
  target_precompile_headers(suites PRIVATE <gtest/gtest.h> <fmt/format.h> <algorithm> <cmath>
                            <filesystem> <functional> <map> <set>)
endif()
