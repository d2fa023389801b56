# How a student's file is compiled, and the files in lib/hashlab/prelude that go with it.
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  message(FATAL_ERROR "hashlab grades with the compiler that builds it, which must be g++")
endif()

# UBSan checks what it does in the kit, whose unoptimised build has no check of object sizes.
# Without the TBB setting, the standard library would look for a header that the sandbox hides.
set(HASHLAB_SOLUTION_FLAGS
    -std=c++20 ${HASHLAB_SAME_ON_EVERY_PROCESSOR}
    -O1 -g1 -fPIC -fno-plt -fno-semantic-interposition -fno-omit-frame-pointer
    -fsanitize=address,undefined -fno-sanitize=vptr,object-size -fno-sanitize-recover=all
    -fsanitize-coverage=trace-pc -D_GLIBCXX_ASSERTIONS -D_GLIBCXX_USE_TBB_PAR_BACKEND=0)
configure_file(grading/compile/configured.hpp.in generated/compile/configured.hpp @ONLY)
target_include_directories(compile PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

set(prelude ${HASHLAB_LIB_DIR}/prelude)
foreach(file common.hpp guard.hpp portable.hpp standard_library.hpp missing/format exports.map)
  configure_file(grading/compile/prelude/${file} ${prelude}/${file} COPYONLY)
endforeach()
# Newer libraries have these, and in C++20 they are empty. The compiler looks in missing/ last.
foreach(header expected flat_map flat_set generator mdspan print spanstream stacktrace stdfloat)
  file(CONFIGURE OUTPUT ${prelude}/missing/${header} CONTENT "")
endforeach()
add_custom_command(
  OUTPUT ${prelude}/standard_library.d
  COMMAND ${CMAKE_CXX_COMPILER} ${HASHLAB_SOLUTION_FLAGS} -idirafter missing -M -x c++
          standard_library.hpp -o standard_library.d
  WORKING_DIRECTORY ${prelude}
  DEPENDS ${prelude}/standard_library.hpp ${prelude}/missing/format ${CMAKE_CXX_COMPILER}
  COMMENT "Asking the compiler which headers it reads" VERBATIM)
add_custom_command(
  OUTPUT ${prelude}/common.hpp.gch
  COMMAND ${CMAKE_CXX_COMPILER} ${HASHLAB_SOLUTION_FLAGS} -x c++-header ${prelude}/common.hpp
          -o ${prelude}/common.hpp.gch
  DEPENDS ${prelude}/common.hpp ${CMAKE_CXX_COMPILER}
  COMMENT "Precompiling the standard headers for solutions" VERBATIM)
add_custom_target(prelude DEPENDS ${prelude}/common.hpp.gch ${prelude}/standard_library.d)
add_dependencies(compile prelude)
