# reference-suites: the hidden suites, linked straight to a reference that counts its lines.
file(GLOB reference_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/reference/*/*.cpp)
add_library(counted_reference OBJECT ${reference_sources})
target_compile_options(counted_reference PRIVATE -O0 --coverage)

file(GLOB exercise_loops CONFIGURE_DEPENDS bridges/common/bulk/exercises/*.cpp)
add_executable(reference-suites tools/coverage/main.cpp ${bulk_sources} ${exercise_loops})
target_link_libraries(reference-suites PRIVATE counted_reference suites handout --coverage)
# Workers refer to __gcov_dump as a weak symbol, which is not enough to link it from libgcov.
target_link_options(reference-suites PRIVATE LINKER:--undefined=__gcov_dump)
set_target_properties(reference-suites PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${HASHLAB_BIN_DIR})

add_test(NAME audit.hidden_suites_reach_every_line_of_the_reference
         COMMAND ${PROJECT_SOURCE_DIR}/grader/tools/coverage/reference-lines ${PROJECT_BINARY_DIR})
