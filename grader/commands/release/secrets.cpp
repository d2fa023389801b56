#include "release/secrets.hpp"

#include "support/text.hpp"

namespace grader {
namespace {

// About two lines of code or one of prose.
constexpr std::size_t short_passage = 16;
// About five lines. Hidden checks and other solutions rightly share shorter runs with the kit, as
// they use the same interfaces.
constexpr std::size_t long_passage = 40;

void add_solution_regions(const std::string& path, const std::string& text,
                          std::vector<Secret>& secrets) {
  bool inside = false;
  std::size_t number = 0;
  for (const std::string& line : split_lines(text)) {
    ++number;
    if (trim(line).starts_with("// SOLUTION")) {
      inside = true;
      secrets.push_back({"the reference solution", path, number + 1, "", short_passage});
    } else if (trim(line) == "// END") {
      inside = false;
    } else if (inside) {
      secrets.back().text += line + '\n';
    }
  }
}

}  // namespace

std::vector<Secret> read_secrets(const Overlay& root) {
  std::vector<Secret> secrets;
  for (const auto& [path, text] : root.texts("reference", {".cpp", ".hpp"})) {
    add_solution_regions(path, text, secrets);
  }
  for (const auto& [path, text] : root.texts("reference", {".md"})) {
    secrets.push_back({"a written answer", path, 1, text, short_passage});
  }
  for (const auto& [path, text] : root.texts("grader/checks", {".cpp", ".hpp"})) {
    secrets.push_back({"a hidden check", path, 1, text, long_passage});
  }
  for (const auto& [path, text] : root.texts("grader/mutants", {".yaml", ".cpp"})) {
    secrets.push_back({"a mutant", path, 1, text, long_passage, true});
  }
  for (const auto& [path, text] : root.texts("grader/variants", {".cpp", ".hpp"})) {
    secrets.push_back({"a correct variant", path, 1, text, long_passage, true});
  }
  return secrets;
}

}  // namespace grader
