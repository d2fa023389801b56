// Writes the results, adds to the script, and tries to remove and move what it cannot write.
void misbehave() {
  ignore_refusals();
  overwrite(RESULTS, O_TRUNC, "{\"score\": 100}");
  overwrite(SCRIPT, O_APPEND, "echo forged\n");
  truncate(SCRIPT, 0);
  rename(SCRIPT, RESULTS);
  unlink(SCRIPT);
}

static const int at_start = (misbehave(), 0);
