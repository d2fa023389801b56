# The build tree has the shape of an installed copy, so the binary finds its files in one way.
set(HASHLAB_BIN_DIR ${PROJECT_BINARY_DIR}/bin)
set(HASHLAB_LIB_DIR ${PROJECT_BINARY_DIR}/lib/hashlab)
file(MAKE_DIRECTORY ${HASHLAB_BIN_DIR} ${HASHLAB_LIB_DIR} ${PROJECT_BINARY_DIR}/share)
file(CREATE_LINK ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/share/hashlab SYMBOLIC)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    $<$<BOOL:${HASHLAB_WERROR}>:-Werror>)
if(NOT CMAKE_BUILD_TYPE)
  add_compile_options(-O1)
endif()
include_directories(${PROJECT_SOURCE_DIR}/grader ${PROJECT_SOURCE_DIR}/handout/include)

# hashlab_stage(<folder> <what it depends on>...): a library of the sources in grader/<folder>.
function(hashlab_stage name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/grader/${name}/*.cpp)
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC ${ARGN})
endfunction()
