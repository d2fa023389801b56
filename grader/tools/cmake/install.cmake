# `cmake --install` and `cpack`. An installed copy has the layout of the build tree on every
# platform, because the binary finds its files relative to its own path.
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_PACKAGE_CONTACT "The hashlab maintainers <hashlab@example.org>" CACHE STRING
    "Who looks after the Debian package, as NAME <ADDRESS>")

install(TARGETS hashlab RUNTIME DESTINATION bin)
install(CODE "set(SOURCE [[${PROJECT_SOURCE_DIR}]])
              set(HASHLAB [[$<TARGET_FILE:hashlab>]])
              set(VERSION ${PROJECT_VERSION})
              set(CONTACT [[${CPACK_PACKAGE_CONTACT}]])
              set(LIBRARY [[${HASHLAB_LIB_DIR}]])
              set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
                  ${CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS})")
install(SCRIPT ${CMAKE_CURRENT_LIST_DIR}/install_files.cmake)
install(SCRIPT ${CMAKE_CURRENT_LIST_DIR}/install_help.cmake)

# hashlab grades with the compiler that built it, which need not be the default one.
file(REAL_PATH ${CMAKE_CXX_COMPILER} real_compiler)
execute_process(COMMAND dpkg-query --search ${real_compiler} OUTPUT_VARIABLE owner ERROR_QUIET)
# The -dev packages hold the headers that a course folder is compiled with.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++, binutils, tzdata, libgtest-dev, libgmock-dev, libfmt-dev")
if(owner MATCHES "^([^:]+):")
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${CMAKE_MATCH_1}")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "autograder for C++ assignments, with a course on hashing")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "pandoc, doxygen, bubblewrap")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Grades one submission or a class, and builds the student kit and a Gradescope
autograder. The package holds the model solutions: keep it from students.")
include(CPack)
