# The build tree has the shape of an installed copy, so the binary finds its files in one way.
set(HASHLAB_BIN_DIR ${PROJECT_BINARY_DIR}/bin)
set(HASHLAB_LIB_DIR ${PROJECT_BINARY_DIR}/lib/hashlab)
file(MAKE_DIRECTORY ${HASHLAB_BIN_DIR} ${HASHLAB_LIB_DIR} ${PROJECT_BINARY_DIR}/share)
file(CREATE_LINK ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/share/hashlab SYMBOLIC)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    $<$<BOOL:${HASHLAB_WERROR}>:-Werror>)
# On Arm, char is unsigned by default, and a * b + c is rounded once and not twice.
set(HASHLAB_SAME_ON_EVERY_PROCESSOR -fsigned-char -ffp-contract=off)
add_compile_options(${HASHLAB_SAME_ON_EVERY_PROCESSOR})
if(NOT CMAKE_BUILD_TYPE)
  add_compile_options(-O1)
endif()

# Each layer is an include root, and so is what the hashing course adds to the layers' folders.
include_directories(commands grading authoring base tools checks/common bridges/common .
                    ${PROJECT_SOURCE_DIR}/handout/include)

# hashlab_stage(<folder> <what it uses>... [NAME <name>]): a library of the sources in
# grader/<folder>, by default with the folder's own name.
function(hashlab_stage folder)
  cmake_parse_arguments(stage "" NAME "" ${ARGN})
  if(NOT stage_NAME)
    get_filename_component(stage_NAME ${folder} NAME)
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/grader/${folder}/*.cpp)
  add_library(${stage_NAME} STATIC ${sources})
  target_link_libraries(${stage_NAME} PUBLIC ${stage_UNPARSED_ARGUMENTS})
endfunction()
