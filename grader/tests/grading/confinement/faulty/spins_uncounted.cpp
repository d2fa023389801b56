// The step counter does not see inside assembly code. It is also deaf to the signal that asks
// where it is.
void misbehave() {
  std::signal(SIGALRM, SIG_IGN);
#ifdef __aarch64__
  asm volatile("1: b 1b");
#else
  asm volatile("1: jmp 1b");
#endif
}
