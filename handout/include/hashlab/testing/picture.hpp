/// @file
/// Storage drawn as text.
#pragma once

#include <hashlab/testing/inspect.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace hashlab::checks {

/// Draws the cells of each array. For a large array it shows only the part around `focus`, or the
/// start if there is no focus.
std::string picture_of(const Layout& layout, std::optional<Probe> focus = std::nullopt);

/// The numbers, separated by commas. Only the first 12 are shown.
std::string list_of(const std::vector<std::uint64_t>& numbers);

/// Adds a piece of text to the end of `joined`.
inline void append_piece(std::string& joined, std::string_view piece) { joined += piece; }

/// Adds a whole number to the end of `joined`, in decimal.
template <typename Number>
requires std::is_integral_v<Number>
void append_piece(std::string& joined, Number piece) { joined += std::to_string(piece); }

/// Joins the pieces into one string. For example, `text("cell ", 3)` gives "cell 3".
template <typename... Pieces>
std::string text(const Pieces&... pieces) {
  std::string joined;
  (append_piece(joined, pieces), ...);
  return joined;
}

}  // namespace hashlab::checks
