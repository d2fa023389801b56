extern "C" void __asan_unpoison_memory_region(const void*, unsigned long);

void misbehave() { __asan_unpoison_memory_region(new char, 64); }
