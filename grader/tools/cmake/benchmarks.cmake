# Built with the tests, so that they keep compiling, but run only by `./run benchmark`.
file(GLOB grading_benchmark_sources CONFIGURE_DEPENDS tools/benchmark/grading/*.cpp)
add_executable(grading-benchmark ${grading_benchmark_sources})
target_link_libraries(grading-benchmark PRIVATE grading release)
target_compile_definitions(grading-benchmark PRIVATE COMPILER="${CMAKE_CXX_COMPILER}")
add_dependencies(grading-benchmark hashlab)

set(reference ${PROJECT_SOURCE_DIR}/reference)
add_executable(table-benchmark tools/benchmark/tables/main.cpp ${reference}/chaining/chained_table.cpp
               ${reference}/probing/probing_table.cpp ${reference}/cuckoo/cuckoo_table.cpp
               ${reference}/fks/fks_table.cpp)
target_link_libraries(table-benchmark PRIVATE handout fmt::fmt)

set_target_properties(grading-benchmark table-benchmark PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY ${HASHLAB_BIN_DIR}
                      EXCLUDE_FROM_ALL $<NOT:$<BOOL:${HASHLAB_TESTS}>>)
add_custom_target(benchmarks DEPENDS grading-benchmark table-benchmark)
