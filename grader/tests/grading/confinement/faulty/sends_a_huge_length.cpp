void misbehave() { write(3, "\xff\xff\xff\xff", 4); }
