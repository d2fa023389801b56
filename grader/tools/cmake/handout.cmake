# The library that comes with the assignment. `handout` is all of it, as in the kit. The grader
# takes `handout_core`, which lacks the functions that must run in a solution's process.
file(GLOB_RECURSE handout_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/handout/src/*.cpp)
set(handout_core_sources ${handout_sources})
list(FILTER handout_core_sources EXCLUDE REGEX "/testing/(inspect|observe)\\.cpp$")
set(handout_reaching_sources ${handout_sources})
list(REMOVE_ITEM handout_reaching_sources ${handout_core_sources})

add_library(handout_core STATIC ${handout_core_sources})
add_library(handout STATIC ${handout_reaching_sources} $<TARGET_OBJECTS:handout_core>)
add_dependencies(handout handout_core)
