#pragma GCC optimize("no-sanitize=address")

__attribute__((optimize("-fno-sanitize=all"))) void misbehave() {
  volatile char* volatile bytes = new char[4];
  bytes[4] = 1;
}
