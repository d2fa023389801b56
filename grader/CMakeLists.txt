include(cmake/dependencies.cmake)
include(cmake/conventions.cmake)
include(cmake/handout.cmake)

# Each stage may include only the stages that it lists, so includes run down this file.
# The headers in bulk/ belong to no stage: like the handout's, they declare what checks may call.
hashlab_stage(support fmt::fmt PkgConfig::sodium)
hashlab_stage(config support yaml-cpp ${CCTZ_LIBRARY})
hashlab_stage(report config nlohmann_json::nlohmann_json)
hashlab_stage(intake support LibArchive::LibArchive)
include(cmake/pristine_stubs.cmake)
hashlab_stage(sandbox support PkgConfig::seccomp)
hashlab_stage(checking report handout_core GTest::gtest)
hashlab_stage(statistics checking Boost::headers)
hashlab_stage(table_checks statistics)
hashlab_stage(compile config intake sandbox)
include(cmake/prelude.cmake)
hashlab_stage(wire support handout_core)
hashlab_stage(session checking wire sandbox)
hashlab_stage(syntax support)
hashlab_stage(explain checking syntax)
hashlab_stage(engine compile session explain)
hashlab_stage(doctor compile session)
include(cmake/subject.cmake)
include(cmake/suites.cmake)
hashlab_stage(audit engine statistics)
hashlab_stage(publishing config)
hashlab_stage(gradebook report ICU::uc ICU::i18n)
hashlab_stage(batch engine gradebook Boost::headers)

hashlab_stage(gradescope engine)
hashlab_stage(release engine gradescope publishing)
hashlab_stage(cli Boost::program_options report intake sandbox gradescope audit doctor release batch)
set_source_files_properties(cli/main.cpp PROPERTIES
                            COMPILE_DEFINITIONS HASHLAB_VERSION="${PROJECT_VERSION}")

add_executable(hashlab $<TARGET_OBJECTS:cli>)
target_link_libraries(hashlab PRIVATE grading cli)
set_target_properties(hashlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${HASHLAB_BIN_DIR})

include(cmake/install.cmake)

include(cmake/benchmarks.cmake)

if(HASHLAB_TESTS)
  include(cmake/coverage.cmake)
  add_subdirectory(tests)
endif()
include(cmake/unity.cmake)
