# `narrator` explains a failing test, and writes its replay into build/replays.
foreach(file viewer.css viewer.js)
  configure_file(replay/${file} replays/${file} COPYONLY)
endforeach()
file(CONFIGURE OUTPUT generated/replay_folders.cpp @ONLY CONTENT [[
namespace hashlab::checks {
extern const char* const kit_folder = R"path(@KIT@)path";
extern const char* const replay_folder = R"path(@PROJECT_BINARY_DIR@/replays)path";
}
]])
list(APPEND built_in_sources replay/listener.cpp "${PROJECT_BINARY_DIR}/generated/replay_folders.cpp")
hashlab_test_code(narrator OBJECT replay/listener.cpp
                  "${PROJECT_BINARY_DIR}/generated/replay_folders.cpp")
target_compile_options(narrator PRIVATE ${quick_to_build})
