#include "checking/code_of.hpp"

#include <fmt/core.h>

#include "checking/check.hpp"
#include "support/text.hpp"

namespace grader {

std::string code_of(const std::string& text) {
  std::string code = "\"";
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (letter == '"' || letter == '\\') code += '\\';
    code += byte < ' ' || byte > '~' ? fmt::format("\\{:03o}", byte) : std::string(1, letter);
  }
  return code + "\"";
}

std::string signed_code(std::int64_t number) {
  return number == INT64_MIN ? "INT64_MIN" : std::to_string(number);
}

std::string unsigned_code(std::uint64_t number) { return literal(number); }

// Adding 0 turns -0 into 0, to which it is equal.
std::string real_code(double number) { return fmt::format("{}", number + 0.0); }

std::string type_name(const std::type_info& type) { return demangled(type.name()); }

}  // namespace grader
