void misbehave() {
  static void (*volatile again)() = misbehave;
  again();
  again();
}
