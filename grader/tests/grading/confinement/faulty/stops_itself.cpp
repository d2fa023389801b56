void misbehave() { raise(SIGSTOP); }
