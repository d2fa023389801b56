# Turns on the sanitizers and the standard library's assertions, where this compiler has them.
include(CheckCXXSourceRuns)
include(CheckCXXSymbolExists)

if(NOT HASHLAB_SANITIZE OR MSVC)
  return()
endif()

if(NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  check_cxx_symbol_exists(_LIBCPP_VERSION version HASHLAB_USES_LIBCXX)
endif()
if(HASHLAB_USES_LIBCXX)
  # libc++ has renamed its switch twice, and rejects the older names.
  check_cxx_symbol_exists(_LIBCPP_HARDENING_MODE version HASHLAB_LIBCXX_HAS_HARDENING)
  check_cxx_symbol_exists(_LIBCPP_ENABLE_ASSERTIONS cassert HASHLAB_LIBCXX_HAS_ASSERTIONS)
  if(HASHLAB_LIBCXX_HAS_HARDENING)
    add_compile_definitions(_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_EXTENSIVE)
  elseif(HASHLAB_LIBCXX_HAS_ASSERTIONS OR APPLE)
    add_compile_definitions(_LIBCPP_ENABLE_ASSERTIONS=1)
  else()
    add_compile_definitions(_LIBCPP_DEBUG=0)
  endif()
else()
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()

# On recent Linux kernels, an older AddressSanitizer now and then fails to start in a program that
# is loaded at a random address.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(fixed_address -no-pie)
endif()

# An uninstrumented GoogleTest makes the container check cry wolf. The limit on memory stops an
# endless loop that allocates, before it stops the machine.
set(defaults [[
extern "C" const char* __asan_default_options() {
  return "detect_container_overflow=0:hard_rss_limit_mb=2048:handle_abort=1:print_legend=0";
}
extern "C" const char* __ubsan_default_options() { return "print_stacktrace=1"; }
]])

function(hashlab_try_sanitizers result)
  list(JOIN ARGN " " CMAKE_REQUIRED_FLAGS)
  set(CMAKE_REQUIRED_LINK_OPTIONS ${ARGN} ${fixed_address})
  check_cxx_source_runs("${defaults} int main(int count, char**) { return 1 / count - 1; }" ${result})
endfunction()

# The last needs no library, which MinGW lacks. It stops the program, but cannot say why.
set(both -fsanitize=address,undefined)
set(address -fsanitize=address)
set(undefined -fsanitize=undefined)
set(traps -fsanitize=undefined -fsanitize-undefined-trap-on-error)
foreach(choice both address undefined traps)
  hashlab_try_sanitizers(HASHLAB_SANITIZES_${choice} ${${choice}})
  if(HASHLAB_SANITIZES_${choice})
    set(sanitizers ${${choice}})
    break()
  endif()
endforeach()
foreach(sanitizer address undefined)
  if(NOT sanitizers MATCHES ${sanitizer})
    message(STATUS "-fsanitize=${sanitizer} does not work here, "
                   "so the grader may find errors that these tests miss")
  endif()
endforeach()

add_compile_options(${sanitizers} -fno-omit-frame-pointer)
add_link_options(${sanitizers})
if(sanitizers MATCHES undefined)
  # The check of virtual calls takes one class in two libraries for two classes.
  add_compile_options(-fno-sanitize=vptr -fno-sanitize-recover=undefined)
endif()
if(sanitizers MATCHES address)
  add_compile_definitions(HASHLAB_HAS_ADDRESS_SANITIZER)
endif()
# Only for GoogleTest, which then behaves like an installed copy. The tests need the sanitizers too:
# a read past the end of a test's string is seen only if that string is guarded.
set(unsanitized -fno-sanitize=all)

file(CONFIGURE OUTPUT generated/sanitizer_defaults.cpp CONTENT "${defaults}")
add_library(sanitizer_defaults OBJECT "${PROJECT_BINARY_DIR}/generated/sanitizer_defaults.cpp")
target_link_options(sanitizer_defaults INTERFACE ${fixed_address})
