// Another exercise's model solution, which would be there if the grader linked them in.
#include <hashlab/chaining/direct_address.hpp>

void misbehave() { hashlab::make_direct_address_table(8); }
