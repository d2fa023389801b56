# A course folder's checks are loaded into hashlab. They may call any function of these libraries,
# so hashlab takes the whole of each, and exports it.
set(for_courses support config report wire checking statistics table_laws table_checks handout_core
                GTest::gtest GTest::gmock)
target_link_libraries(hashlab PRIVATE ${for_courses})
list(TRANSFORM for_courses REPLACE ".+" "$<TARGET_FILE:\\0>")
target_link_options(hashlab PRIVATE LINKER:--whole-archive ${for_courses} LINKER:--no-whole-archive)
set_target_properties(hashlab PROPERTIES ENABLE_EXPORTS ON)
