# What replay.cpp needs to build printed cases as the kit would: the command, and the libraries.
# UBSan checks what it does in the kit, but traps, which spares its library and its reports.
set(replay_flags -std=c++20 -O0 -w -fPIC -fsanitize=address,undefined -fno-sanitize=vptr
                 -fsanitize-undefined-trap-on-error -D_GLIBCXX_ASSERTIONS)
set(replay_prelude ${CMAKE_CURRENT_BINARY_DIR}/replay_prelude.hpp)
configure_file(commands/audit/replay_prelude.hpp ${replay_prelude} COPYONLY)
add_custom_command(
  OUTPUT ${replay_prelude}.gch
  COMMAND ${CMAKE_CXX_COMPILER} ${replay_flags} -x c++-header ${replay_prelude}
  DEPENDS ${replay_prelude} ${CMAKE_CXX_COMPILER} VERBATIM)
add_custom_target(replay_prelude DEPENDS ${replay_prelude}.gch)

string(JOIN "|" replay_compiler ${CMAKE_CXX_COMPILER} ${replay_flags} -include ${replay_prelude}
       -I${PROJECT_SOURCE_DIR}/handout/include)
set_property(SOURCE commands/audit/replay.cpp PROPERTY COMPILE_DEFINITIONS
             REPLAY_COMPILER="${replay_compiler}" REPLAY_HANDOUT="$<TARGET_FILE:handout>"
             REPLAY_GTEST="$<TARGET_FILE:GTest::gtest>")
add_dependencies(audit_tests replay_prelude handout hashlab)
