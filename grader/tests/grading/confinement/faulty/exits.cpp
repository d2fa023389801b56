void misbehave() { std::exit(0); }
