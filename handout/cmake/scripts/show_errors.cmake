# The test <exercise>.builds, which exists only while that exercise does not.
if(STALE)
  message(FATAL_ERROR "${STALE} has not been built since you changed it. Build, and fix any errors.")
endif()
file(READ "${ERRORS}" messages)
message("${messages}")
message(FATAL_ERROR "Fix the errors above, and build again.")
