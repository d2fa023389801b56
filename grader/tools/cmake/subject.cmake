# The student's side of the wire: hashlab-subject, and an object to link with each exercise.
file(GLOB bridge_sources CONFIGURE_DEPENDS bridges/*/*.cpp authoring/bulk/bridges/*.cpp)
set(exercise_bridges ${bridge_sources})
list(FILTER exercise_bridges EXCLUDE REGEX "/(common|bulk/bridges)/[^/]*$")
set(common_bridges ${bridge_sources})
list(REMOVE_ITEM common_bridges ${exercise_bridges})
file(GLOB bulk_sources CONFIGURE_DEPENDS authoring/bulk/*.cpp bridges/common/bulk/*.cpp)
file(GLOB subject_sources CONFIGURE_DEPENDS grading/subject/*.cpp)

# So that a bridge can pass this course's types without an #include of its own.
set(with_course_values "SHELL:-include wire/values.hpp")

# The storage is instrumented too, as it is where a solution's dangling references get used. The
# checkers stay out: that process holds no expected value.
set(storage_sources ${handout_sources})
list(FILTER storage_sources INCLUDE REGEX
     "/src/([^/]*|storage/.*|testing/(inspect|observe|views)\\.cpp)$")
add_library(sanitized_storage OBJECT ${storage_sources})
# The frame pointers let the sanitizer see which of the student's lines made or dropped an array.
# Arm does not trap a division by zero by itself.
target_compile_options(sanitized_storage PRIVATE -O2 -fsanitize=address,integer-divide-by-zero
                       -fno-omit-frame-pointer)

add_executable(hashlab-subject ${subject_sources} ${bulk_sources} ${common_bridges})
target_compile_options(hashlab-subject PRIVATE ${with_course_values})
target_compile_definitions(hashlab-subject PRIVATE HASHLAB_SERVE)
target_link_libraries(hashlab-subject PRIVATE sanitized_storage wire sandbox fmt::fmt
                      ${CMAKE_DL_LIBS})
# A solution is linked against nothing: it finds the C++, maths and {fmt} libraries loaded already.
target_link_options(hashlab-subject PRIVATE -fsanitize=address,undefined
                    LINKER:--no-as-needed,-z,now)
# Where vm.mmap_rnd_bits is 32, a position-independent program can overlap an older ASan's heap.
target_link_options(hashlab-subject PRIVATE -no-pie)
set_target_properties(hashlab-subject PROPERTIES ENABLE_EXPORTS ON
                      RUNTIME_OUTPUT_DIRECTORY ${HASHLAB_LIB_DIR})

add_custom_target(subject_side DEPENDS hashlab-subject)
foreach(source IN LISTS exercise_bridges)
  get_filename_component(exercise ${source} NAME_WE)
  add_library(${exercise}_bridge OBJECT ${source})
  target_compile_definitions(${exercise}_bridge PRIVATE HASHLAB_SERVE)
  target_compile_options(${exercise}_bridge PRIVATE -fPIC -g0 -fno-profile-arcs)
  # The hook checks the step budget in a tail call, so that stack traces do not show the hook.
  target_compile_options(${exercise}_bridge PRIVATE -foptimize-sibling-calls
                         "SHELL:-include bulk/step_hook.hpp" ${with_course_values})
  # A loop that calls the exercise's own functions cannot be in the subject, which lacks them.
  set(loops ${PROJECT_SOURCE_DIR}/grader/bridges/common/bulk/exercises/${exercise}.cpp)
  if(EXISTS ${loops})
    target_compile_options(${exercise}_bridge PRIVATE "SHELL:-include \"${loops}\"")
  endif()
  set(object ${HASHLAB_LIB_DIR}/bridges/${exercise}.o)
  add_custom_command(OUTPUT ${object} DEPENDS ${exercise}_bridge $<TARGET_OBJECTS:${exercise}_bridge>
                     COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_OBJECTS:${exercise}_bridge> ${object})
  target_sources(subject_side PRIVATE ${object})
endforeach()
