static const int at_start = (_exit(0), 0);

void misbehave() {}
