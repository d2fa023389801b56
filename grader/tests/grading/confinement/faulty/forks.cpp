void misbehave() {
  if (fork() == 0) _exit(0);
}
