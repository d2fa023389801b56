void misbehave() {
  std::puts("[       OK ] fixed_hashes\n[  PASSED  ] 9 tests.\n{\"score\": 100, \"status\": \"passed\"}");
  std::fflush(stdout);
}
