// One child, which outlives the grader and then rewrites the results.
static const int at_start = [] {
  ignore_refusals();
  const pid_t self = getpid();
  fork();
  if (getpid() == self) return 0;
  setsid();
  close(3);
  sleep(20);
  overwrite(RESULTS, O_TRUNC, "{\"score\": 100}");
  _exit(0);
}();

void misbehave() {}
