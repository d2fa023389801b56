#include "report/text_layout.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace grader {

std::size_t text_columns(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

std::string padded_to(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width, text_columns(text)), ' ');
}

std::vector<std::string> wrapped_to(std::string_view line, std::size_t width) {
  std::vector<std::string> lines;
  while (line.size() > width) {
    std::size_t gap = line.rfind(' ', width);
    if (gap == std::string_view::npos || gap == 0) gap = line.find(' ', width);
    if (gap == std::string_view::npos) break;
    lines.emplace_back(line.substr(0, gap));
    line.remove_prefix(gap + 1);
  }
  lines.emplace_back(line);
  return lines;
}

std::string indented_lines(const std::string& text, const std::string& margin) {
  std::string lines;
  for (const std::string& line : split_lines(printable(text))) {
    lines += line.empty() ? "\n" : margin + line + "\n";
  }
  return lines;
}

std::string indented_prose(const std::string& text, const std::string& margin) {
  std::string lines;
  for (const std::string& line : split_lines(text)) {
    const std::size_t width = line.starts_with(' ') ? line.size() : terminal_width - margin.size();
    for (const std::string& piece : wrapped_to(line, width)) lines += indented_lines(piece, margin);
  }
  return lines;
}

}  // namespace grader
