void misbehave() { write(3, "\0\0\x10\0", 4); }
