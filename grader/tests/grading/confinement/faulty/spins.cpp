void misbehave() {
  for (volatile int turn = 0;;) turn = 1;
}
