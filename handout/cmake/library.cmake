# The code that comes with the kit:
#
#   hashlab    the storage and hash functions that you use
#   checkers   the contract checkers, and the code that explains a failure
#
# Each is compiled as one file. Most of a compiler's time goes on the standard library's templates,
# and that work is then done only once.

hashlab_find(library_sources "src/*.cpp")
foreach(source IN LISTS library_sources)
  file(STRINGS "${source}" is_checker REGEX
       "^namespace hashlab::checks |include.*(_contract|checked_table|violation|picture)\\.hpp")
  # These three let the checkers see the storage. Two use its private variables, so all go with it.
  if(is_checker AND NOT source MATCHES "^src/testing/(inspect|observe|views)\\.cpp$")
    list(APPEND checker_sources "${source}")
  else()
    list(APPEND storage_sources "${source}")
  endif()
endforeach()

add_library(hashlab SHARED ${storage_sources})
hashlab_compile_as_one(hashlab)
target_include_directories(hashlab PUBLIC include)
target_compile_options(hashlab PUBLIC ${warnings} PRIVATE ${quick_to_run})
target_compile_definitions(hashlab PRIVATE $<$<BOOL:${HASHLAB_NO_INT128}>:HASHLAB_NO_INT128>)
# The debuggers' printers need the types behind the storage classes.
target_compile_options(hashlab PRIVATE
  $<$<AND:$<CONFIG:Debug>,$<CXX_COMPILER_ID:Clang,AppleClang>>:-fstandalone-debug>)

if(checker_sources)
  add_library(checkers SHARED EXCLUDE_FROM_ALL ${checker_sources})
  hashlab_compile_as_one(checkers)
  target_link_libraries(checkers PUBLIC hashlab)
  target_compile_options(checkers PRIVATE ${quick_to_build})
endif()
