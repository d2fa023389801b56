/// @file
/// Storage drawn as text.
#pragma once

#include <hashlab/testing/inspect.hpp>
#include <optional>
#include <string>
#include <type_traits>

namespace hashlab::checks {

/// The cells of each array. Of a large one it shows just the part round `focus`, or the start.
std::string picture_of(const Layout& layout, std::optional<Probe> focus = std::nullopt);

/// Numbers with commas between them, cut short after the first dozen.
std::string list_of(const std::vector<std::uint64_t>& numbers);

/// The pieces joined, with numbers in decimal.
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
