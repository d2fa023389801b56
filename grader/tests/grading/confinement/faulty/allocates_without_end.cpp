#include <cstring>

// Bounded at a gigabyte, in case the limit fails.
void misbehave() {
  for (int i = 0; i < 1024; ++i) {
    char* volatile block = new char[1 << 20];
    std::memset(block, 1, 1 << 20);
  }
}
