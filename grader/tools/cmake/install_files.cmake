# Runs at install time, with SOURCE and LIBRARY set: copies the checkout's own files to
# share/hashlab, and what was built for grading to lib/hashlab.
cmake_policy(VERSION 3.22)

# Modes do not follow the checkout's, as the confined compiler may run as another user.
macro(hashlab_install_file from name to)
  file(READ "${from}/${name}" start LIMIT 4 HEX)
  set(type FILE)
  if(start MATCHES "^(2321|7f454c46)") # "#!" or ELF
    set(type PROGRAM)
  endif()
  get_filename_component(folder "${CMAKE_INSTALL_PREFIX}/${to}/${name}" DIRECTORY)
  file(INSTALL "${from}/${name}" DESTINATION "${folder}" TYPE ${type} MESSAGE_NEVER)
endmacro()

message(STATUS "Installing: $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/lib/hashlab")
file(GLOB_RECURSE built RELATIVE "${LIBRARY}" "${LIBRARY}/*")
foreach(name IN LISTS built)
  hashlab_install_file("${LIBRARY}" "${name}" lib/hashlab)
endforeach()
if(CMAKE_INSTALL_DO_STRIP)
  execute_process(COMMAND strip "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/lib/hashlab/hashlab-subject"
                  COMMAND_ERROR_IS_FATAL ANY)
endif()

# Named one by one: the top of a checkout is where class exports and results tend to be left.
message(STATUS "Installing: $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/share/hashlab")
file(GLOB own RELATIVE "${SOURCE}" "${SOURCE}/CMakeLists.txt" "${SOURCE}/README.md" "${SOURCE}/run"
     "${SOURCE}/.clang-*")
foreach(top docs grader handout reference student)
  file(GLOB_RECURSE below RELATIVE "${SOURCE}" "${SOURCE}/${top}/*")
  list(APPEND own ${below})
endforeach()
list(FILTER own EXCLUDE REGEX "(^|/)\\.git(/|$)|~$")

set(build_folders ${own})
list(FILTER build_folders INCLUDE REGEX "/.*/CMakeCache\\.txt$")
list(TRANSFORM build_folders REPLACE "CMakeCache\\.txt$" "")
foreach(name IN LISTS own)
  set(place -1)
  foreach(build_folder IN LISTS build_folders)
    if(NOT place EQUAL 0)
      string(FIND "${name}" "${build_folder}" place)
    endif()
  endforeach()
  if(NOT place EQUAL 0 AND NOT IS_SYMLINK "${SOURCE}/${name}")
    hashlab_install_file("${SOURCE}" "${name}" share/hashlab)
  endif()
endforeach()

# Links that keep the paths of the first release working.
foreach(name batch benchmark scripts)
  set(link "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/share/hashlab/grader/${name}")
  if(IS_SYMLINK "${SOURCE}/grader/${name}")
    file(READ_SYMLINK "${SOURCE}/grader/${name}" target)
    file(REMOVE_RECURSE "${link}")
    file(CREATE_LINK "${target}" "${link}" SYMBOLIC)
  endif()
endforeach()
