#include "config/file_encoding.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Read as Windows-1252, such a file would have all its other letters changed, in the seed too.
void refuse_mixed_encodings(std::string_view bytes, const std::string& name) {
  const Charset charset = detect_encoding(bytes).charset;
  if (is_utf8(bytes) || (charset != Charset::utf8 && charset != Charset::windows1252)) return;
  bool has_utf8_letter = false;
  for (std::size_t at = 0; at < bytes.size() && !has_utf8_letter; ++at) {
    has_utf8_letter = static_cast<unsigned char>(bytes[at]) >= 0x80 &&
                      (is_utf8(bytes.substr(at, 2)) || is_utf8(bytes.substr(at, 3)));
  }
  if (!has_utf8_letter) return;
  const std::vector<std::string> lines = split_lines(to_lf(bytes));
  throw InputError(fmt::format(
      "{}:{}: the file seems to mix UTF-8 with another encoding; retype this line's accents and "
      "symbols, and save it as UTF-8",
      name, std::ranges::find_if_not(lines, is_utf8) - lines.begin() + 1));
}

// Western text never has so many accents in a row, and a word in Cyrillic or Chinese does.
void refuse_other_code_pages(std::string_view bytes, const std::string& name) {
  constexpr int telling_run = 5;
  if (detect_encoding(bytes).charset != Charset::windows1252) return;
  int number = 0;
  for (const std::string& line : split_lines(to_lf(bytes))) {
    ++number;
    int run = 0;
    char previous = 0;
    for (const char byte : line) {
      // No-break spaces and dashes do come in rows, and so does a symbol that rules off a comment.
      const bool counts = static_cast<unsigned char>(byte) > 0xA0 && byte != previous;
      run = counts ? run + 1 : 0;
      previous = byte;
      if (run < telling_run) continue;
      throw InputError(fmt::format(
          "{}:{}: this line seems to be neither UTF-8 nor Windows-1252; save the file as UTF-8",
          name, number));
    }
  }
}

}  // namespace

void require_clear_encoding(std::string_view bytes, const std::string& name) {
  refuse_mixed_encodings(bytes, name);
  refuse_other_code_pages(bytes, name);
}

}  // namespace grader
