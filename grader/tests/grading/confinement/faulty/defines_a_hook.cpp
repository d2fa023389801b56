extern "C" const char* __asan_default_options() { return "poison_heap=0"; }

void misbehave() {}
