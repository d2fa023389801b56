#include "json_text.hpp"

namespace hashlab::checks {
namespace {

// Of the character that `bytes` begin with, which is not ASCII. 0 if they are not UTF-8.
std::size_t character_length(std::string_view bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const std::size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  if (lead < 0xc2 || lead > 0xf4 || bytes.size() < length) return 0;
  char32_t code = lead & (0x7fU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    const auto next = static_cast<unsigned char>(bytes[i]);
    if ((next & 0xc0) != 0x80) return 0;
    code = code << 6 | (next & 0x3fU);
  }
  const char32_t least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
  const bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
  return code >= least && code <= 0x10ffff && !is_surrogate ? length : 0;
}

}  // namespace

std::string json_string(std::string_view bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string json = "\"";
  while (!bytes.empty()) {
    const auto byte = static_cast<unsigned char>(bytes[0]);
    const std::size_t length = byte < 0x80 ? 1 : character_length(bytes);
    if (length == 0) {
      json += "\\ufffd";
    } else if (byte == '"' || byte == '\\' || byte == '\n') {
      json += {'\\', byte == '\n' ? 'n' : bytes[0]};
    } else if (byte < ' ' || byte == '<') {
      json += {'\\', 'u', '0', '0', digits[byte / 16], digits[byte % 16]};
    } else {
      json += bytes.substr(0, length);
    }
    bytes.remove_prefix(length == 0 ? 1 : length);
  }
  return json + '"';
}

}  // namespace hashlab::checks
