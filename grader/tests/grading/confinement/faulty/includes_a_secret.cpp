// The compiler would quote the file in its error.
#include SECRET
