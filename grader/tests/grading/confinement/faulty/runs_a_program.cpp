void misbehave() { execl("/bin/cat", "cat", SECRET, nullptr); }
