#include "intake/tokens.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace grader {
namespace {

bool is_word_byte(char byte) {
  return byte == '_' || (byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'z') ||
         (byte >= 'A' && byte <= 'Z');
}

// Up to and including `end`, or all of the text.
std::string_view through(std::string_view text, std::string_view end, std::size_t from) {
  const std::size_t found = text.find(end, from);
  return found == std::string_view::npos ? text : text.substr(0, found + end.size());
}

// From the opening quote to the closing one, or to the end of the line.
std::string_view literal_at(std::string_view text) {
  std::size_t end = 1;
  while (end < text.size() && text[end] != text[0] && text[end] != '\n') {
    end += text[end] == '\\' ? 2 : 1;
  }
  return text.substr(0, end + 1);
}

// A name or a number, with any digit separators: the quotes in 1'000'000 open no literal.
std::string_view word_at(std::string_view text) {
  const bool number = text[0] >= '0' && text[0] <= '9';
  std::size_t end = 1;
  while (end < text.size() && (is_word_byte(text[end]) || (number && text[end] == '\''))) ++end;
  return text.substr(0, end);
}

}  // namespace

std::string_view token_at(std::string_view text, std::string_view previous) {
  if (text.starts_with("//")) return through(text, "\n", 2);
  if (text.starts_with("/*")) return through(text, "*/", 2);
  if (text[0] == '"' && is_raw_prefix(previous)) {
    const std::string_view delimiter =
        text.substr(1, std::min<std::size_t>(text.find('('), 17) - 1);
    return through(text, fmt::format("){}\"", delimiter), 1);
  }
  if (text[0] == '"' || text[0] == '\'') return literal_at(text);
  return is_word_byte(text[0]) ? word_at(text) : text.substr(0, 1);
}

bool is_raw_prefix(std::string_view token) { return token.ends_with('R') && token.size() <= 3; }

}  // namespace grader
