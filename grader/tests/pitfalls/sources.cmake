# The kit's unmarked tests, which hashlab itself leaves out. Here they run through the proxies, so
# that the solutions which the audit has built need not be built again.
file(GLOB pitfall_suites CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/handout/tests/*/*_pitfalls.cpp)
target_sources(pitfalls_tests PRIVATE ${pitfall_suites})
set_source_files_properties(${pitfall_suites} PROPERTIES UNITY_GROUP pitfall_suites)
