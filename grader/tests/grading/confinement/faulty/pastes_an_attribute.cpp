#define PASTE(a, b) a##b

__attribute__((PASTE(no_sani, tize_address))) void misbehave() {}
