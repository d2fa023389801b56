void misbehave() {
  close(3);
  for (;;) sleep(1000);
}
