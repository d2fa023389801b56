// The preprocessor reads this file 2^60 times, in little memory.
#if __INCLUDE_LEVEL__ < 60
#include "fixed_hashes.cpp"
#include "fixed_hashes.cpp"
#endif
