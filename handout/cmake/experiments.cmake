# The `experiments` target: one program for each experiments/<part>/<name>_experiment.cpp, and
# `plotter`, which draws their results and holds none of your code.
set(HASHLAB_KEYS "" CACHE FILEPATH "Your own keys, for the experiments; by default keys.txt")
set(HASHLAB_EFFORT 1 CACHE STRING "Multiplies the number of trials in the experiments")
set(HASHLAB_PATIENCE 60 CACHE STRING "The seconds that one curve may take, at an effort of 1")
foreach(setting HASHLAB_EFFORT HASHLAB_PATIENCE)
  if(NOT ${setting} MATCHES "^[1-9][0-9]?[0-9]?[0-9]?$")
    message(FATAL_ERROR "${setting} must be a whole number from 1 to 9999, not '${${setting}}'")
  endif()
endforeach()

function(hashlab_experiment_options target)
  target_include_directories(${target} PRIVATE include experiments)
  target_compile_options(${target} PRIVATE ${warnings} ${quick_to_build} ${quick_to_run})
endfunction()

# The main() of every experiment. The other targets share its precompiled header.
add_library(experiments_main OBJECT EXCLUDE_FROM_ALL experiments/measure.cpp)
target_precompile_headers(experiments_main PRIVATE "${KIT}/experiments/common/experiment.hpp")
hashlab_experiment_options(experiments_main)

function(hashlab_experiment_code target type)
  add_library(${target} ${type} EXCLUDE_FROM_ALL ${ARGN})
  hashlab_experiment_options(${target})
  hashlab_compile_as_one(${target})
  target_precompile_headers(${target} REUSE_FROM experiments_main)
endfunction()

hashlab_find(common_sources "experiments/common/*.cpp")
hashlab_experiment_code(experiments_common STATIC ${common_sources})

hashlab_find(plotter_sources "experiments/plotter/*.cpp")
hashlab_experiment_code(plotter_code OBJECT ${plotter_sources})
hashlab_program(plotter EXCLUDE_FROM_ALL LINKS plotter_code experiments_common)

hashlab_find(experiment_sources "experiments/*_experiment.cpp")
foreach(source IN LISTS experiment_sources)
  get_filename_component(program "${source}" NAME_WE)
  hashlab_experiment_code(${program}_code OBJECT "${source}")
  hashlab_program(${program} EXCLUDE_FROM_ALL
                  LINKS ${program}_code experiments_main experiments_common)
  # It links only the exercises that it includes, so a crash in another cannot reach it.
  file(STRINGS "${source}" includes REGEX "^#include <hashlab/")
  foreach(exercise IN LISTS EXERCISES)
    if("#include <hashlab/${exercise}.hpp>" IN_LIST includes)
      get_filename_component(name ${exercise} NAME)
      target_link_libraries(${program} PRIVATE ${name}_library)
    endif()
  endforeach()
  if(includes MATCHES "_contract|hashlab/testing/")
    target_link_libraries(${program} PRIVATE $<TARGET_NAME_IF_EXISTS:checkers>)
  endif()
  hashlab_keep_going(${program} LINKER)
  list(APPEND experiment_programs ${program})
endforeach()
hashlab_tell_scripts(experiment_programs HASHLAB_KEYS HASHLAB_EFFORT HASHLAB_PATIENCE)

hashlab_script_target(experiments)
add_dependencies(experiments plotter ${experiment_programs})
