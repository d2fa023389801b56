option(HASHLAB_SANITIZE "Catch memory errors and undefined behaviour, as the grader does" ON)
option(HASHLAB_KEEP_GOING "Build the other exercises when one does not compile" ON)
option(HASHLAB_NO_INT128 "Do 128-bit arithmetic as on a compiler without __int128" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Debug CACHE STRING "Debug or Release" FORCE)
endif()
# Visual Studio and Xcode would offer several. All would write to one folder, and get mixed up.
if(CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_CONFIGURATION_TYPES ${CMAKE_BUILD_TYPE} CACHE STRING "" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_WINDOWS_EXPORT_ALL_SYMBOLS ON)
set_property(GLOBAL PROPERTY TARGET_MESSAGES OFF)

# The expression keeps Visual Studio and Xcode from adding a folder, so scripts know where to look.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}>")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")

if(MSVC)
  set(warnings /W4)
  add_compile_options(/utf-8 /bigobj)
  add_compile_definitions(_CRT_SECURE_NO_WARNINGS)
else()
  # As in the grader. On Arm, char would be unsigned, and a * b + c would be rounded differently.
  add_compile_options(-fsigned-char -ffp-contract=off $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>)
  set(warnings -Wall -Wextra -Wno-missing-field-initializers)
endif()

# The files that match a pattern, as paths from the kit's root. A folder such as "[2026] lab"
# above the kit would otherwise be read as part of the pattern.
function(hashlab_find variable pattern)
  string(REGEX REPLACE "([][*?])" "[\\1]" root "${PROJECT_SOURCE_DIR}")
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${root}/${pattern}")
  # macOS leaves "._name" files on disks that are not its own.
  list(FILTER found EXCLUDE REGEX "/\\.")
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# A target that runs cmake/scripts/<name>.cmake. Every script starts from build/kit.cmake.
function(hashlab_script_target name)
  add_custom_target(${name} ${ARGN} VERBATIM USES_TERMINAL
    COMMAND "${CMAKE_COMMAND}" "-DBUILD=${PROJECT_BINARY_DIR}"
            -P "${PROJECT_SOURCE_DIR}/cmake/scripts/${name}.cmake")
endfunction()

# Passes these variables on to the scripts.
function(hashlab_tell_scripts)
  foreach(name IN LISTS ARGN)
    file(APPEND "${PROJECT_BINARY_DIR}/kit.cmake" "set(${name} [==[${${name}}]==])\n")
  endforeach()
endfunction()

set(KIT "${PROJECT_SOURCE_DIR}")
set(EXE "${CMAKE_EXECUTABLE_SUFFIX}")
set(EMULATOR ${CMAKE_CROSSCOMPILING_EMULATOR}) # empty, unless the build is for another system
file(WRITE "${PROJECT_BINARY_DIR}/kit.cmake" "cmake_policy(VERSION 3.22)\n")
hashlab_tell_scripts(KIT EXE EMULATOR CMAKE_COMMAND CMAKE_GENERATOR CMAKE_MAKE_PROGRAM
                     CMAKE_CXX_COMPILER CMAKE_CXX_COMPILER_ID CMAKE_CXX_COMPILER_VERSION CMAKE_CXX_FLAGS)
