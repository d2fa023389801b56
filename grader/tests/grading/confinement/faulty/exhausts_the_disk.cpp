asm(".data\n.fill 200000000, 1, 1\n.text");

void misbehave() {}
