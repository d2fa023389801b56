#include <sys/mman.h>

// Such pages could be kept out of the resident size.
void misbehave() { mmap(nullptr, 4096, PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0); }
