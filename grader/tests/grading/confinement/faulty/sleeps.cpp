void misbehave() {
  for (;;) sleep(1000);
}
