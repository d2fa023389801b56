#include "config/number.hpp"

#include <charconv>
#include <cmath>

namespace grader {

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc{} || stop != end || !std::isfinite(value)) return {};
  return value == 0 ? 0 : value;  // never -0
}

std::optional<double> parse_number_between(std::string_view text, double least, double most) {
  const std::optional<double> value = parse_number(text);
  if (!value || *value < least || *value > most) return {};
  return value;
}

std::optional<unsigned> parse_whole_number_between(std::string_view text, unsigned least,
                                                   unsigned most) {
  const std::optional<double> value = parse_number_between(text, least, most);
  if (!value || *value != std::floor(*value)) return {};
  return static_cast<unsigned>(*value);
}

bool is_all_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace grader
