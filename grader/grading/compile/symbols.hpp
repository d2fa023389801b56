#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace grader {

struct Symbol {
  std::string name;
  bool defined = false;
};

// The symbols that a 64-bit ELF object shares with others. The bytes are untrusted: whatever lies
// outside them is left out.
std::vector<Symbol> global_symbols(std::string_view object);

struct LoadedSections {
  std::vector<std::string_view> constant;  // the code among them
  std::vector<std::string_view> writable;
};

// What a program runs with: not its debugging tables, nor the digest that stands for them.
LoadedSections loaded_sections(std::string_view object);

// The first symbol through which the object could steer the sanitizer; empty if there is none.
std::string sanitizer_hook(const std::vector<Symbol>& symbols);

}  // namespace grader
