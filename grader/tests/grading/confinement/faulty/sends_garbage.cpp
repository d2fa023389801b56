void misbehave() { write(3, "\x09\0\0\0\x7fgarbage!", 13); }
