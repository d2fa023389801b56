#include <cassert>

static const int at_start = (assert(getpid() == 0), 0);

void misbehave() {}
