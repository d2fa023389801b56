#pragma once

// How the rest of the standard library's values travel. codec.hpp has those that hashlab itself
// sends.

#include <array>

#include "wire/codec.hpp"

namespace grader::wire {

// A deque, a list, or any set or map.
template <typename T>
concept Collection = requires(T items, typename T::value_type item) {
  items.insert(items.end(), item);
  requires !requires { items.capacity(); };
};

template <Collection T>
struct Codec<T> {
  static constexpr bool is_map = requires { typename T::mapped_type; };

  static void put(Writer& out, const T& items) {
    wire::put(out, static_cast<std::uint32_t>(items.size()));
    for (const auto& item : items) {
      if constexpr (is_map) {
        wire::put(out, item.first);
        wire::put(out, item.second);
      } else {
        wire::put(out, item);
      }
    }
  }
  static T get(Reader& in) {
    T items;
    for (std::size_t left = in.count(1); left > 0; --left) {
      if constexpr (is_map) {
        auto key = wire::get<typename T::key_type>(in);
        items.emplace(std::move(key), wire::get<typename T::mapped_type>(in));
      } else {
        items.insert(items.end(), wire::get<typename T::value_type>(in));
      }
    }
    return items;
  }
};

template <typename T, std::size_t size>
struct Codec<std::array<T, size>> {
  static void put(Writer& out, const std::array<T, size>& items) {
    for (const T& item : items) wire::put(out, item);
  }
  static std::array<T, size> get(Reader& in) {
    std::array<T, size> items{};
    for (T& item : items) item = wire::get<T>(in);
    return items;
  }
};

template <typename... Items>
struct Codec<std::tuple<Items...>> {
  static void put(Writer& out, const std::tuple<Items...>& items) {
    std::apply([&](const auto&... item) { (wire::put(out, item), ...); }, items);
  }
  static std::tuple<Items...> get(Reader& in) { return {wire::get<Items>(in)...}; }
};

}  // namespace grader::wire
