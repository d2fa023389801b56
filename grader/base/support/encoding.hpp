#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace grader {

// Latin-1 text is read as Windows-1252, which has all of its printable characters.
enum class Charset { utf8, utf16le, utf16be, utf32le, utf32be, windows1252 };

struct Encoding {
  Charset charset = Charset::utf8;
  bool has_mark = false;  // the bytes start with a byte-order mark

  bool operator==(const Encoding&) const = default;
};

// By the byte-order mark; else UTF-16 if every other byte tends to be zero; else UTF-8 if the bytes
// are valid as that; else Windows-1252.
Encoding detect_encoding(std::string_view bytes);

// Always valid UTF-8, without a byte-order mark. Line ends are left alone.
std::string to_utf8(std::string_view bytes);

// The inverse of to_utf8, mark included. Nothing if the charset lacks one of the characters.
std::optional<std::string> from_utf8(std::string_view text, Encoding encoding);

// Turns CRLF and a lone CR into LF.
std::string to_lf(std::string_view text);

}  // namespace grader
