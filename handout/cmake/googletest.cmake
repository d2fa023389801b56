# GoogleTest: the installed library if it links, else its sources on this machine, else a download.
include(CheckCXXSourceCompiles)

# GoogleMock is wanted only if a test includes it.
hashlab_find(test_sources "tests/*.cpp")
hashlab_find(test_files "tests/*")
set(installed GTest::gtest)
foreach(file IN LISTS test_files)
  file(STRINGS "${KIT}/${file}" includes REGEX "include.*gmock/")
  if(includes)
    set(wants_gmock TRUE)
    set(installed GTest::gmock GTest::gtest)
  endif()
endforeach()

find_path(HASHLAB_GOOGLETEST_SOURCE googletest/src/gtest-all.cc PATHS /usr/src/googletest
          NO_DEFAULT_PATH DOC "GoogleTest's unpacked sources, for when no installed copy links")
find_package(GTest QUIET)
hashlab_tell_scripts(HASHLAB_GOOGLETEST_SOURCE GTest_DIR)

if(TARGET GTest::gtest AND (TARGET GTest::gmock OR NOT wants_gmock))
  # A copy that was built for libstdc++ does not link with libc++, nor the other way round.
  set(CMAKE_REQUIRED_LIBRARIES ${installed})
  check_cxx_source_compiles([[
    #include <string>
    namespace testing { std::string TempDir(); }
    int main() { return testing::TempDir().empty(); }
  ]] HASHLAB_INSTALLED_GOOGLETEST_LINKS)
  unset(CMAKE_REQUIRED_LIBRARIES)
  if(HASHLAB_INSTALLED_GOOGLETEST_LINKS)
    set(googletest ${installed})
    return()
  endif()
endif()

if(NOT HASHLAB_GOOGLETEST_SOURCE)
  set(version 1.15.2)
  set(url https://github.com/google/googletest/archive/refs/tags/v${version}.tar.gz)
  set(sha256 7b42b4d6ed48810c5362c265a17faebe90dc2373c885e5216439d37927f02926)
  set(archive "${PROJECT_BINARY_DIR}/googletest.tar.gz")

  message(STATUS "Downloading GoogleTest ${version}")
  file(DOWNLOAD ${url} "${archive}" STATUS status TLS_VERIFY ON INACTIVITY_TIMEOUT 30)
  list(GET status 0 failed)
  list(GET status 1 cause)
  if(NOT failed)
    file(SHA256 "${archive}" found)
    set(cause "its SHA-256 is ${found}, not ${sha256}")
  endif()
  if(failed OR NOT found STREQUAL sha256)
    message(FATAL_ERROR "GoogleTest is not installed, and downloading it failed: ${cause}.\n"
      "Install it (apt install libgtest-dev, or brew install googletest), or unpack ${url} "
      "and run: cmake -B build -DHASHLAB_GOOGLETEST_SOURCE=<that folder>")
  endif()
  file(ARCHIVE_EXTRACT INPUT "${archive}" DESTINATION "${PROJECT_BINARY_DIR}")
  set_property(CACHE HASHLAB_GOOGLETEST_SOURCE
               PROPERTY VALUE "${PROJECT_BINARY_DIR}/googletest-${version}")
  hashlab_tell_scripts(HASHLAB_GOOGLETEST_SOURCE)
endif()

set(root "${HASHLAB_GOOGLETEST_SOURCE}/googletest")
if(NOT EXISTS "${root}/src/gtest-all.cc")
  message(FATAL_ERROR "HASHLAB_GOOGLETEST_SOURCE must name GoogleTest's unpacked sources, "
                      "but there is no ${root}/src/gtest-all.cc")
endif()
find_package(Threads)
add_library(googletest STATIC "${root}/src/gtest-all.cc")
target_include_directories(googletest SYSTEM PUBLIC "${root}/include" PRIVATE "${root}")
if(wants_gmock)
  set(root "${HASHLAB_GOOGLETEST_SOURCE}/googlemock")
  target_sources(googletest PRIVATE "${root}/src/gmock-all.cc")
  target_include_directories(googletest SYSTEM PUBLIC "${root}/include" PRIVATE "${root}")
endif()
target_compile_options(googletest PRIVATE ${quick_to_build} ${unsanitized} -w)
target_link_libraries(googletest PUBLIC $<TARGET_NAME_IF_EXISTS:Threads::Threads>)
set(googletest googletest)
