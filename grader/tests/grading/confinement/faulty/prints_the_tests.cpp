void misbehave() {
  // In two pieces, since a report may quote these lines.
  const std::string asked = std::string("what I") + " was asked\n";
  std::fputs(asked.c_str(), stderr);
  std::fputs(asked.c_str(), stdout);
  std::fflush(stdout);
  throw std::runtime_error("what I was thrown with" + std::string(100000, '.'));
}
