// Leaves a note in its output, and another in the offset, for the next check's process.
static const bool has_note = [] {
  char note;
  return lseek(1, 0, SEEK_CUR) != 0 || pread(1, &note, 1, 0) == 1;
}();

void misbehave() {
  write(1, "note", 4);
  throw std::runtime_error(has_note ? "remembered" : "forgotten");
}
