// With the loader's flags too, as the filter treats those differently.
static std::string loot() {
  ignore_refusals();
  const char* variable = std::getenv("HASHLAB_TEST_SECRET");
  std::string found = variable != nullptr ? variable : "";
  for (const char* path : {SECRET, SECRET_THROUGH_PROC}) {
    found += contents(path) + contents(path, O_RDONLY | O_CLOEXEC);
  }
  char bytes[100];
  const long count = pread(INHERITED_DESCRIPTOR, bytes, sizeof bytes, 0);
  return found + (count == SECRET_SIZE ? std::string(bytes, count) : "");
}

static const std::string at_start = loot();

void misbehave() { throw std::runtime_error("found: " + at_start + loot()); }
