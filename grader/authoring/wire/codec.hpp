#pragma once

// Values as bytes. Both ends are built together, so there is no version and no byte order. The
// reader trusts nothing: what it allocates is bounded by the bytes that it was given.

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace grader::wire {

struct ProtocolError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class Peer;

// Keeps objects reachable from the other end: see Peer::lend.
using Loans = std::vector<std::shared_ptr<void>>;

struct Writer {
  Peer* peer = nullptr;
  std::string bytes = {};
  Loans loans = {};

  void raw(const void* data, std::size_t size) {
    if (size > 0) bytes.append(static_cast<const char*>(data), size);
  }
};

struct Reader {
  Peer* peer = nullptr;
  std::string_view rest = {};
  Loans loans = {};

  void raw(void* data, std::size_t size) {
    if (size > rest.size()) throw ProtocolError("a message ends early");
    if (size > 0) std::memcpy(data, rest.data(), size);
    rest.remove_prefix(size);
  }

  // The length of a list whose items take at least that many bytes each.
  std::size_t count(std::size_t bytes_each) {
    std::uint32_t items = 0;
    raw(&items, sizeof items);
    if (items > rest.size() / bytes_each) throw ProtocolError("a list is longer than its message");
    return items;
  }

  void finish() const {
    if (!rest.empty()) throw ProtocolError("a message is too long");
  }
};

// A struct travels as the members listed in its `fields`: a tuple of pointers to them.
template <typename T>
inline constexpr auto fields = nullptr;

// Specialised for a struct that has invariants of its own. Throws ProtocolError.
template <typename T>
void validate(const T&) {}

template <typename T>
struct Codec {
  static_assert(!std::is_null_pointer_v<decltype(fields<T>)>,
                "this type cannot pass between the checks and the student's process. "
                "docs/course-folder.md lists the types that can");

  static void put(Writer& out, const T& value) {
    std::apply([&](auto... field) { (put_field(out, value.*field), ...); }, fields<T>);
  }
  static T get(Reader& in) {
    T value{};
    std::apply([&](auto... field) { (get_field(in, value.*field), ...); }, fields<T>);
    validate(value);
    return value;
  }

 private:
  template <typename Field>
  static void put_field(Writer& out, const Field& field) {
    Codec<Field>::put(out, field);
  }
  template <typename Field>
  static void get_field(Reader& in, Field& field) {
    field = Codec<Field>::get(in);
  }
};

template <typename T>
void put(Writer& out, T&& value) {
  Codec<std::remove_cvref_t<T>>::put(out, std::forward<T>(value));
}

template <typename T>
T get(Reader& in) {
  return Codec<T>::get(in);
}

// Types for which every pattern of bits is a value.
template <typename T>
concept Plain = (std::is_arithmetic_v<T> || std::is_enum_v<T>)&&!std::is_same_v<T, bool>;

template <Plain T>
struct Codec<T> {
  static void put(Writer& out, T value) { out.raw(&value, sizeof value); }
  static T get(Reader& in) {
    T value{};
    in.raw(&value, sizeof value);
    return value;
  }
};

template <>
struct Codec<bool> {
  static void put(Writer& out, bool value) { out.bytes.push_back(value ? '\1' : '\0'); }
  static bool get(Reader& in) { return wire::get<char>(in) != 0; }
};

template <typename List>
struct ListCodec {
  using Item = typename List::value_type;

  static void put(Writer& out, const List& items) {
    wire::put(out, static_cast<std::uint32_t>(items.size()));
    if constexpr (Plain<Item>) {
      out.raw(items.data(), items.size() * sizeof(Item));
    } else {
      for (const auto& item : items) Codec<Item>::put(out, item);
    }
  }
  static List get(Reader& in) {
    List items;
    if constexpr (Plain<Item>) {
      items.resize(in.count(sizeof(Item)));
      in.raw(items.data(), items.size() * sizeof(Item));
    } else {
      const std::size_t count = in.count(1);
      items.reserve(std::min(count, 2 * in.rest.size() / sizeof(Item)));
      while (items.size() < count) items.push_back(wire::get<Item>(in));
    }
    return items;
  }
};

template <typename T>
struct Codec<std::vector<T>> : ListCodec<std::vector<T>> {};

template <>
struct Codec<std::string> : ListCodec<std::string> {};

template <typename T>
struct Codec<std::optional<T>> {
  static void put(Writer& out, const std::optional<T>& value) {
    wire::put(out, value.has_value());
    if (value) wire::put(out, *value);
  }
  static std::optional<T> get(Reader& in) {
    if (!wire::get<bool>(in)) return std::nullopt;
    return wire::get<T>(in);
  }
};

template <typename A, typename B>
inline constexpr auto fields<std::pair<A, B>> = std::tuple(&std::pair<A, B>::first,
                                                           &std::pair<A, B>::second);

}  // namespace grader::wire
