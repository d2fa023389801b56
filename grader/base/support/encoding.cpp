#include "support/encoding.hpp"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>

#include "support/text.hpp"

namespace grader {
namespace {

namespace utf = boost::locale::utf;

constexpr char32_t byte_order_mark = 0xFEFF;
constexpr char32_t undecodable = 0xFFFD;

// Bytes 0x80 to 0x9F; the others are their own code points. The five that are unassigned map to
// themselves, as in browsers, so that any bytes survive a round trip. iconv would refuse them.
constexpr std::array<char32_t, 32> windows1252_specials = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

bool is_big_endian(Charset charset) {
  return charset == Charset::utf16be || charset == Charset::utf32be;
}

template <typename Unit>
std::u32string decode_units(std::string_view bytes, Charset charset) {
  std::basic_string<Unit> units;
  for (std::size_t at = 0; at + sizeof(Unit) <= bytes.size(); at += sizeof(Unit)) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < sizeof(Unit); ++i) {
      const std::size_t place = is_big_endian(charset) ? sizeof(Unit) - 1 - i : i;
      unit |= char32_t{static_cast<unsigned char>(bytes[at + i])} << (8 * place);
    }
    units += static_cast<Unit>(unit);
  }
  std::u32string points;
  for (auto next = units.cbegin(); next != units.cend();) {
    const auto start = next;
    const utf::code_point point = utf::utf_traits<Unit>::decode(next, units.cend());
    const bool valid = point != utf::illegal && point != utf::incomplete;
    points += valid ? point : undecodable;
    if (!valid) next = start + 1;
  }
  return points;
}

template <typename Unit>
std::string encode_units(const std::u32string& points, Charset charset) {
  std::basic_string<Unit> units;
  for (char32_t point : points) utf::utf_traits<Unit>::encode(point, std::back_inserter(units));
  std::string bytes;
  for (Unit unit : units) {
    for (std::size_t i = 0; i < sizeof(Unit); ++i) {
      const std::size_t place = is_big_endian(charset) ? sizeof(Unit) - 1 - i : i;
      bytes += static_cast<char>(unit >> (8 * place));
    }
  }
  return bytes;
}

std::u32string decode_windows1252(std::string_view bytes) {
  std::u32string points;
  for (unsigned char byte : bytes) {
    points += byte >= 0x80 && byte < 0xA0 ? windows1252_specials[byte - 0x80] : byte;
  }
  return points;
}

std::optional<std::string> encode_windows1252(const std::u32string& points) {
  std::string bytes;
  for (char32_t point : points) {
    if (point < 0x80 || (point >= 0xA0 && point <= 0xFF)) {
      bytes += static_cast<char>(point);
      continue;
    }
    const auto* found = std::ranges::find(windows1252_specials, point);
    if (found == windows1252_specials.end()) return std::nullopt;
    bytes += static_cast<char>(0x80 + (found - windows1252_specials.begin()));
  }
  return bytes;
}

std::u32string decode_points(std::string_view bytes, Charset charset) {
  switch (charset) {
    case Charset::utf8:
      return decode_units<char>(bytes, charset);
    case Charset::utf16le:
    case Charset::utf16be:
      return decode_units<char16_t>(bytes, charset);
    case Charset::utf32le:
    case Charset::utf32be:
      return decode_units<char32_t>(bytes, charset);
    case Charset::windows1252:
      break;
  }
  return decode_windows1252(bytes);
}

}  // namespace

Encoding detect_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xEF\xBB\xBF"sv)) return {Charset::utf8, true};
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {Charset::utf32le, true};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {Charset::utf32be, true};
  if (bytes.starts_with("\xFF\xFE"sv)) return {Charset::utf16le, true};
  if (bytes.starts_with("\xFE\xFF"sv)) return {Charset::utf16be, true};

  // In UTF-16, the high byte of each ASCII character is zero.
  std::array<std::size_t, 2> zeros = {};
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
  const auto leads = [&](std::size_t side) {
    return zeros[side] * 16 > bytes.size() && zeros[side] > 4 * zeros[1 - side];
  };
  if (leads(1)) return {Charset::utf16le};
  if (leads(0)) return {Charset::utf16be};
  return {is_utf8(bytes) ? Charset::utf8 : Charset::windows1252};
}

std::string to_utf8(std::string_view bytes) {
  const Encoding encoding = detect_encoding(bytes);
  if (encoding == Encoding{}) return std::string(bytes);
  std::u32string points = decode_points(bytes, encoding.charset);
  points.erase(0, points.find_first_not_of(byte_order_mark));
  return encode_units<char>(points, Charset::utf8);
}

std::optional<std::string> from_utf8(std::string_view text, Encoding encoding) {
  std::u32string points = decode_points(text, Charset::utf8);
  if (encoding.has_mark) points.insert(0, 1, byte_order_mark);
  switch (encoding.charset) {
    case Charset::utf8:
      return encode_units<char>(points, encoding.charset);
    case Charset::utf16le:
    case Charset::utf16be:
      return encode_units<char16_t>(points, encoding.charset);
    case Charset::utf32le:
    case Charset::utf32be:
      return encode_units<char32_t>(points, encoding.charset);
    case Charset::windows1252:
      break;
  }
  return encode_windows1252(points);
}

std::string to_lf(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') {
      result += text[i];
    } else if (!text.substr(i).starts_with("\r\n") && !text.substr(i).starts_with("\r\r\n")) {
      // CR CR LF is a CRLF that was converted twice.
      result += '\n';
    }
  }
  return result;
}

}  // namespace grader
