#include "intake/source_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "intake/tokens.hpp"
#include "support/encoding.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

bool is_high_byte(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

// In Shift-JIS, GBK and Big5, the second byte of a character may be that of a backslash. At the end
// of a comment it would swallow the next line, and at the end of a string its quotation mark.
std::string without_false_backslashes(std::string_view text) {
  std::string result;
  for (std::string_view token; !text.empty(); text.remove_prefix(token.size())) {
    token = token_at(text, token);
    const bool is_comment = token.starts_with("//");
    const bool is_open_string = token.starts_with('"') && token.ends_with('\n');
    const std::size_t at = is_comment       ? token.find_last_not_of(" \t\n")
                           : is_open_string ? token.rfind("\\\"")
                                            : std::string_view::npos;
    if (at == std::string_view::npos || token[at] != '\\' || !is_high_byte(token[at - 1]) ||
        is_utf8(token)) {
      result += token;
    } else if (is_comment) {
      result.append(token.substr(0, at)).append("?").append(token.substr(at + 1));
    } else {
      token = token.substr(0, at + 2);
      result.append(token.substr(0, at)).append("\\134\"");
    }
  }
  return result;
}

std::string escape_narrow_literals(std::string_view text) {
  std::string result;
  std::string_view previous;  // the last token but for blanks
  while (!text.empty()) {
    const std::string_view token = token_at(text, previous);
    const bool prefixed = previous == "L" || previous == "u" || previous == "U" ||
                          previous == "u8" || is_raw_prefix(previous);
    const bool narrow = (token[0] == '"' || token[0] == '\'') && !prefixed && previous != "include";
    for (const char byte : token) {
      if (narrow && is_high_byte(byte)) {
        result += fmt::format("\\{:o}", static_cast<unsigned char>(byte));
      } else {
        result += byte;
      }
    }
    if (token != " " && token != "\t") previous = token;
    text.remove_prefix(token.size());
  }
  return result;
}

// A Mac types a no-break space for Option-space, and clang takes it for a blank. g++ does not.
std::string with_plain_blanks(std::string_view text) {
  constexpr std::array<std::string_view, 3> blanks = {"\u00A0", "\u202F", "\u3000"};
  std::string result;
  std::string_view previous;
  while (!text.empty()) {
    const auto* blank = std::ranges::find_if(blanks, [&](auto b) { return text.starts_with(b); });
    previous = blank != blanks.end() ? *blank : token_at(text, previous);
    result += blank != blanks.end() ? " " : previous;
    text.remove_prefix(previous.size());
  }
  return result;
}

}  // namespace

std::string source_text(std::string_view bytes) {
  std::string text;
  const Charset charset = detect_encoding(bytes).charset;
  if (charset == Charset::utf8 && !is_utf8(bytes)) {
    text = to_utf8(without_false_backslashes(to_lf(bytes)));
  } else if (charset == Charset::windows1252) {
    // Line by line, as one pasted Latin-1 comment may be all that is not UTF-8.
    for (const std::string& line :
         split_lines(escape_narrow_literals(without_false_backslashes(to_lf(bytes))))) {
      text += to_utf8(line) + "\n";
    }
  } else {
    text = to_lf(to_utf8(bytes));
  }
  // DOS ends a file with Ctrl-Z.
  text.erase(text.find_last_not_of("\n\x1A") + 1);
  return with_plain_blanks(text) + "\n";
}

bool same_but_for_spacing(std::string_view a, std::string_view b) {
  const auto squeezed = [](std::string_view text) {
    std::string rest(text);
    std::erase_if(rest, [](char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; });
    return rest;
  };
  return squeezed(a) == squeezed(b);
}

}  // namespace grader
