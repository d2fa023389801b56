# Writes the stubs: cmake -DSOURCE=<checkout> -DOUT=<folder> -P stubs.cmake
file(GLOB solutions RELATIVE ${SOURCE}/reference ${SOURCE}/reference/*/*.cpp)
file(GLOB interfaces ${SOURCE}/handout/include/hashlab/*.hpp)
foreach(solution IN LISTS solutions)
  string(REGEX REPLACE "cpp$" "hpp" header ${solution})
  get_filename_component(part ${solution} DIRECTORY)
  file(MAKE_DIRECTORY ${OUT}/${part})
  execute_process(
    COMMAND awk -v header=hashlab/${header} -f ${CMAKE_CURRENT_LIST_DIR}/stub.awk ${interfaces}
            ${SOURCE}/handout/include/hashlab/${header} ${SOURCE}/reference/${solution}
    OUTPUT_FILE ${OUT}/${solution} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
