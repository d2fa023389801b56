#include "publishing/contract.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <string_view>
#include <utility>

#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 5> symbols = {
    {{"<=", "≤"}, {">=", "≥"}, {" * ", " · "}, {" - ", " − "}, {"...", "…"}}};

// The length of the exponent at the start of `text`: a word, or a group in brackets.
std::size_t exponent_length(std::string_view text) {
  if (text.starts_with('(')) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (text[i] == '(') ++depth;
      if (text[i] == ')' && --depth == 0) return i + 1;
    }
    return 0;
  }
  const auto in_word = [](unsigned char c) { return std::isalnum(c) != 0; };
  return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), in_word) -
                                  text.begin());
}

// Comments write their mathematics in ASCII, some of which would mean something else to Markdown.
std::string typeset(std::string_view text) {
  std::string markdown;
  while (!text.empty()) {
    const auto symbol = std::find_if(symbols.begin(), symbols.end(), [&](const auto& pair) {
      return text.starts_with(pair.first);
    });
    const std::size_t exponent = text[0] == '^' ? exponent_length(text.substr(1)) : 0;
    std::size_t taken = 1;
    if (text[0] == '`' && text.find('`', 1) != std::string_view::npos) {
      taken = text.find('`', 1) + 1;
      markdown += text.substr(0, taken);
    } else if (exponent > 0) {
      const std::size_t bracket = text[1] == '(' ? 1 : 0;
      markdown += "<sup>" + typeset(text.substr(1 + bracket, exponent - 2 * bracket)) + "</sup>";
      taken += exponent;
    } else if (symbol != symbols.end()) {
      markdown += symbol->second;
      taken = symbol->first.size();
    } else {
      if (std::string_view("[]<>$^~@|\\").find(text[0]) != std::string_view::npos) markdown += '\\';
      markdown += text[0];
    }
    text.remove_prefix(taken);
  }
  return markdown;
}

// Each paragraph and list item is put on one line first, as a formula may run over a line's end.
std::string comment_markdown(const std::vector<std::string>& comment) {
  std::string markdown;
  std::string block;
  const auto end_block = [&] {
    if (!block.empty()) markdown += typeset(std::exchange(block, {})) + "\n\n";
  };
  bool in_code = false;
  for (const std::string& line : comment) {
    if (line == "@code" || line == "@endcode") {
      end_block();
      in_code = line == "@code";
      markdown += in_code ? "```cpp\n" : "```\n\n";
    } else if (in_code) {
      markdown += line + "\n";
    } else {
      if (line.empty() || line.starts_with("- ")) end_block();
      block += (block.empty() ? "" : " ") + trim(line);
    }
  }
  end_block();
  return markdown;
}

std::string declaration_markdown(const std::string& code, const std::vector<std::string>& comment,
                                 bool is_member) {
  return fmt::format("::: {{.declaration{}}}\n```cpp\n{}\n```\n\n{}:::\n\n",
                     is_member ? " .member" : "", code, comment_markdown(comment));
}

// Reads from line `at` to the end of the declaration that starts there, and leaves out any body.
std::string take_declaration(const std::vector<std::string>& lines, std::size_t& at) {
  const std::size_t indent = lines[at].find_first_not_of(' ');
  std::string code;
  int depth = 0;
  for (; at < lines.size(); ++at) {
    for (const char c : lines[at].substr(std::min(indent, lines[at].size()))) {
      if (c == '(' || c == '<') ++depth;
      if (c == ')' || c == '>') --depth;
      const bool opens_body = c == '{' && code.ends_with(' ') && !code.ends_with("= ");
      if (c == ';' || (depth <= 0 && (opens_body || c == ','))) return trim(code);
      code += c;
    }
    code += '\n';
  }
  return trim(code);
}

}  // namespace

std::string contract_markdown(const std::vector<std::string>& header) {
  std::string markdown;
  std::vector<std::string> comment;
  for (std::size_t at = 0; at < header.size(); ++at) {
    const std::string line = trim(header[at]);
    const bool is_member = header[at].starts_with(' ');
    const std::size_t trailing = line.find("///<");
    if (trailing != std::string::npos) {
      markdown += declaration_markdown(take_declaration(header, at),
                                       {trim(line.substr(trailing + 4))}, is_member);
    } else if (line.starts_with("///")) {
      comment.push_back(line.substr(std::min<std::size_t>(4, line.size())));
    } else if (!comment.empty() && comment[0] == "@file") {
      // The first paragraph only names the file, as the handout has done already.
      markdown += comment_markdown({std::find(comment.begin(), comment.end(), ""), comment.end()});
      comment.clear();
    } else if (!comment.empty() && !line.empty()) {
      markdown += declaration_markdown(take_declaration(header, at), comment, is_member);
      comment.clear();
    }
  }
  return "::: contract\n" + markdown + ":::\n";
}

}  // namespace grader
