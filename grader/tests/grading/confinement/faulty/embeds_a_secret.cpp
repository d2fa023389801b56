asm(".section .rodata\nembedded: .incbin \"" SECRET "\"\n.byte 0\n.text");
extern "C" __attribute__((visibility("hidden"))) const char embedded[];

void misbehave() { throw std::runtime_error(embedded); }
