void misbehave() {
  std::puts("\xff\xfe\xc0\x80");
  throw std::runtime_error("bytes: \xff\xfe\xed\xa0\x80\x1b[2J\x01\"\\");
}
