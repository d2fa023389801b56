#pragma once

// A value as C++ code, for messages and reproductions. For a type of your own, declare
// `std::string code_of(const Type&)` in that type's namespace.

#include <cstdint>
#include <optional>
#include <string>
#include <typeinfo>
#include <utility>
#include <vector>

namespace grader {

std::string code_of(const std::string& text);
std::string signed_code(std::int64_t number);
std::string unsigned_code(std::uint64_t number);
std::string real_code(double number);

// As "std::out_of_range".
std::string type_name(const std::type_info& type);

template <typename T>
concept Scalar = std::is_arithmetic_v<T> || std::is_enum_v<T>;

template <Scalar T>
std::string code_of(T value) {
  if constexpr (std::is_same_v<T, bool>) {
    return value ? "true" : "false";
  } else if constexpr (std::is_enum_v<T>) {
    return type_name(typeid(T)) + "(" + signed_code(static_cast<std::int64_t>(value)) + ")";
  } else if constexpr (std::is_floating_point_v<T>) {
    return real_code(value);
  } else if constexpr (std::is_signed_v<T>) {
    return signed_code(value);
  } else {
    return unsigned_code(value);
  }
}

template <typename T>
std::string code_of(const std::optional<T>& value);
template <typename A, typename B>
std::string code_of(const std::pair<A, B>& pair);

template <typename T>
std::string code_of(const std::vector<T>& items) {
  std::string list;
  for (const T& item : items) list += (list.empty() ? "" : ", ") + code_of(item);
  return "{" + list + "}";
}

template <typename T>
std::string code_of(const std::optional<T>& value) {
  return value ? code_of(*value) : "std::nullopt";
}

template <typename A, typename B>
std::string code_of(const std::pair<A, B>& pair) {
  return "{" + code_of(pair.first) + ", " + code_of(pair.second) + "}";
}

}  // namespace grader
