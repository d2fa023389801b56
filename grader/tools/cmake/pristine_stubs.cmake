# Builds the stubs into intake, which must know an untouched one. They are made afresh from the
# reference, because someone may be doing the assignment in this checkout's student/.
set(pristine ${CMAKE_CURRENT_BINARY_DIR}/pristine_stubs)
file(REMOVE_RECURSE ${pristine})
execute_process(COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUT=${pristine} -P
                        ${CMAKE_CURRENT_LIST_DIR}/stubs.cmake COMMAND_ERROR_IS_FATAL ANY)

set(pristine_entries "")
file(GLOB pristine_files RELATIVE ${pristine} ${pristine}/*/*.cpp)
foreach(file IN LISTS pristine_files)
  file(READ ${pristine}/${file} text)
  string(APPEND pristine_entries "{\"${file}\", R\"stub(${text})stub\"},\n")
endforeach()
file(CONFIGURE OUTPUT generated/intake/pristine_stubs.inc CONTENT "@pristine_entries@" @ONLY)
target_include_directories(intake PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

file(GLOB_RECURSE stub_inputs ${PROJECT_SOURCE_DIR}/reference/*.cpp
     ${PROJECT_SOURCE_DIR}/handout/include/*.hpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${stub_inputs}
             ${CMAKE_CURRENT_LIST_DIR}/stub.awk)
