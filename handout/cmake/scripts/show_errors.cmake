# The test <exercise>.builds, which exists only while that exercise does not.
file(READ "${ERRORS}" messages)
message("${messages}")
message(FATAL_ERROR "Fix the errors above, and build again.")
