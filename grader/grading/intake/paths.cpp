#include "intake/paths.hpp"

#include <algorithm>

#include "support/encoding.hpp"
#include "support/text.hpp"

namespace grader {

std::optional<std::string> inner_path(std::string_view raw) {
  std::string path;
  while (!raw.empty()) {
    const std::string_view name = raw.substr(0, raw.find_first_of("/\\"));
    raw.remove_prefix(std::min(name.size() + 1, raw.size()));
    if (name == "..") {
      if (path.empty()) return std::nullopt;
      path.erase(path.rfind('/'));
    } else if (!name.empty() && name != ".") {
      path.append("/").append(name);
    }
  }
  // Decoded with the slash in front, so that no name is taken for a byte-order mark.
  return to_utf8(path).erase(0, 1);
}

std::optional<std::string> path_beside(std::string_view from, std::string_view reference) {
  if (reference.starts_with('/')) return std::nullopt;
  return inner_path(std::string(from).append("/../").append(reference));
}

std::string last_name(std::string_view path) {
  return std::string(path.substr(path.rfind('/') + 1));
}

std::string extension_of(std::string_view path) {
  const std::string name = last_name(path);
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : lower_case(name.substr(dot));
}

bool has_tail(std::string_view path, std::string_view tail) {
  return path == tail || (path.ends_with(tail) && path[path.size() - tail.size() - 1] == '/');
}

std::string path_text(std::string_view path) {
  std::string text = printable(path, 300);
  std::ranges::replace(text, '\n', ' ');
  return text;
}

}  // namespace grader
