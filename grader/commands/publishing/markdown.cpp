#include "publishing/markdown.hpp"

#include <cctype>

#include "support/text.hpp"

namespace grader {

std::vector<std::string> read_lines(const fs::path& file) { return split_lines(read_text(file)); }

std::string literal_markdown(std::string_view text) {
  std::string markdown;
  for (const char c : printable(text)) {
    if (std::ispunct(static_cast<unsigned char>(c)) != 0) markdown += '\\';
    markdown += c == '\n' ? ' ' : c;
  }
  return markdown;
}

std::string enclosed(std::string_view line, std::string_view open, std::string_view close) {
  const std::string text = trim(line);
  const std::size_t marks = open.size() + close.size();
  if (text.size() < marks || !text.starts_with(open) || !text.ends_with(close)) return {};
  return trim(std::string_view(text).substr(open.size(), text.size() - marks));
}

}  // namespace grader
