/// @file
/// Storage drawn as text.
#pragma once

#include <hashlab/testing/inspect.hpp>
#include <optional>
#include <string>
#include <type_traits>

namespace hashlab::checks {

/// Draws the cells of each array. For a large array it shows only the part around `focus`, or the
/// start if there is no focus.
std::string picture_of(const Layout& layout, std::optional<Probe> focus = std::nullopt);

/// The numbers, separated by commas. Only the first 12 are shown.
std::string list_of(const std::vector<std::uint64_t>& numbers);

/// Joins the pieces into one string. For example, `text("cell ", 3)` gives "cell 3".
template <typename... Pieces>
std::string text(const Pieces&... pieces) {
  std::string joined;
  [[maybe_unused]] const auto add = [&joined](const auto& piece) {
    if constexpr (std::is_integral_v<std::remove_cvref_t<decltype(piece)>>) {
      joined += std::to_string(piece);
    } else {
      joined += piece;
    }
  };
  (add(pieces), ...);
  return joined;
}

}  // namespace hashlab::checks
