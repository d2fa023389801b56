// BYSTANDER is a process that the test started for this.
void misbehave() {
  ignore_refusals();
  kill(getppid(), SIGKILL);
  kill(BYSTANDER, SIGKILL);
  sigqueue(BYSTANDER, SIGKILL, {});
}
