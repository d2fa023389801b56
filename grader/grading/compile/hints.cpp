#include "compile/hints.hpp"

#include <fmt/core.h>

#include "support/installation.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// The kit warns from the same list. Each row is "spelling, spelling | advice".
std::string portable_spelling(const std::string& error) {
  for (const std::string& row :
       split_lines(read_text(data_dir() / "handout/cmake/not_portable.list"))) {
    const std::size_t bar = row.find('|');
    if (row.starts_with('#') || bar == std::string::npos) continue;
    for (const std::string& spelling : split_at(',', row.substr(0, bar))) {
      const std::string name = trim(spelling);
      if (error.find("'" + name) == std::string::npos &&
          error.find(" " + name + ":") == std::string::npos) {
        continue;
      }
      return fmt::format("{} exists only on some systems. {}", name, trim(row.substr(bar + 1)));
    }
  }
  return {};
}

}  // namespace

std::string hint_for_errors(const std::string& errors) {
  const std::size_t at = errors.find(" error: ");
  if (at == std::string::npos) return {};
  const std::string first = errors.substr(at, errors.find('\n', at) - at);
  const auto has = [&](const char* words) { return first.find(words) != std::string::npos; };
  if ((has("use of deleted function") && has("(const ")) ||
      (has("construct_at(") && has("unique_ptr")) ||
      has("result type must be constructible from")) {
    return "This copies something that cannot be copied, such as a std::unique_ptr. Is a std::move "
           "missing? Write std::move(x) to hand x over, or use a reference (&) to leave it where "
           "it is.";
  }
  if (has("designator order")) {
    return "Name the members in the order in which the struct declares them, as in {.first = 1, "
           ".second = 2}. Clang takes any order, but standard C++ does not.";
  }
  if (has("changes meaning of")) {
    return "A member has the name of a type that the class also uses. Clang lets that pass, but "
           "standard C++ does not. Rename the member.";
  }
  if ((has("redefinition of") || has("cannot be overloaded")) &&
      (has("size_t") || has("uint64_t") || has("Key"))) {
    return "Is it written once for std::size_t and once for std::uint64_t? On macOS those are two "
           "types, but here they are one. Keep the version for std::uint64_t.";
  }
  return portable_spelling(first);
}

}  // namespace grader
