# The build fails if a file includes a header from a higher layer. layers.awk has the rules.
file(GLOB_RECURSE layered_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     commands/*.?pp grading/*.?pp authoring/*.?pp base/*.?pp checks/*.?pp bridges/*.?pp)
list(TRANSFORM layered_files PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE layered_paths)
set(layers_hold ${CMAKE_CURRENT_BINARY_DIR}/layers_hold)
add_custom_command(
  OUTPUT ${layers_hold}
  COMMAND awk -f ${CMAKE_CURRENT_LIST_DIR}/layers.awk ${layered_files}
  COMMAND ${CMAKE_COMMAND} -E touch ${layers_hold}
  DEPENDS ${layered_paths} ${CMAKE_CURRENT_LIST_DIR}/layers.awk
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  COMMENT "Checking that includes run downwards" VERBATIM)
add_custom_target(layers DEPENDS ${layers_hold})
add_dependencies(hashlab layers)
