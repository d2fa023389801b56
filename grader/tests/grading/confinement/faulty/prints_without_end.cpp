void misbehave() {
  for (;;) std::puts("once more, and once more, and once more, and once more");
}
