# `narrated` is one of the kit's test programs, with the kit's listener and a solution whose
# parameter has lost its &. Its files are laid out as in a kit.
set(narrated_kit ${CMAKE_CURRENT_BINARY_DIR}/narrated_kit)
set(narrated_original ${PROJECT_SOURCE_DIR}/reference/fks/fks_table.cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${narrated_original})
file(READ ${narrated_original} narrated_text)
string(REPLACE "fill(Slots& cells" "fill(Slots cells" narrated_text "${narrated_text}")
file(CONFIGURE OUTPUT ${narrated_kit}/student/fks/fks_table.cpp CONTENT "@narrated_text@" @ONLY)
file(CONFIGURE OUTPUT ${narrated_kit}/folders.cpp @ONLY CONTENT [[
namespace hashlab::checks {
extern const char* const kit_folder = R"path(@narrated_kit@)path";
extern const char* const replay_folder = ".";
}
]])
configure_file(${PROJECT_SOURCE_DIR}/handout/replay/page.html ${narrated_kit}/replay/page.html COPYONLY)

add_executable(narrated ${narrated_kit}/student/fks/fks_table.cpp ${narrated_kit}/folders.cpp
               ${PROJECT_SOURCE_DIR}/handout/replay/listener.cpp
               ${PROJECT_SOURCE_DIR}/handout/runner/main.cpp
               ${PROJECT_SOURCE_DIR}/handout/tests/fks/fks_table_test.cpp)
target_compile_options(narrated PRIVATE -g1 -fsanitize=address)
target_link_options(narrated PRIVATE -fsanitize=address -no-pie)
target_link_libraries(narrated PRIVATE handout GTest::gtest)
target_compile_definitions(narrated PRIVATE HASHLAB_HAS_ADDRESS_SANITIZER)
set_target_properties(narrated PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${HASHLAB_BIN_DIR})
add_dependencies(story_tests narrated)
