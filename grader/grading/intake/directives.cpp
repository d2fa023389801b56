#include "intake/directives.hpp"

#include <algorithm>
#include <optional>
#include <set>

#include "intake/tokens.hpp"

namespace grader {
namespace {

std::optional<IncludeDirective> header_name_at(std::string_view text, std::size_t at) {
  constexpr std::size_t longest = 1000;
  const std::string_view rest = text.substr(at, longest);
  const bool quoted = rest[0] == '"';
  if (!quoted && rest[0] != '<') return std::nullopt;
  const std::size_t end = rest.find_first_of(quoted ? "\"\n" : ">\n", 1);
  if (end == std::string_view::npos || rest[end] == '\n') return std::nullopt;
  std::string name(rest.substr(1, end - 1));
  std::ranges::replace(name, '\\', '/');
  return IncludeDirective{at, end + 1, name, quoted};
}

}  // namespace

std::vector<IncludeDirective> include_directives(std::string_view text) {
  // Each with the macro that it defines, if any.
  std::vector<std::pair<IncludeDirective, std::string_view>> found;
  std::set<std::string_view> included_macros = {""};
  std::vector<std::string_view> line;  // its tokens so far, without blanks and comments
  std::string_view token;
  for (std::size_t at = 0; at < text.size(); at += token.size()) {
    token =
        text.substr(at).starts_with("\\\n") ? text.substr(at, 2) : token_at(text.substr(at), token);
    if (token == "\\\n" || token == " " || token == "\t" || token == "\f" ||
        token.starts_with("/*"))
      continue;

    const std::size_t count = line.size();
    const std::string_view command = count >= 2 && line[0] == "#" ? line[1] : "";
    const bool includes = count == 2 && (command == "include" || command == "import");
    const bool defines = count == 3 && command == "define";
    const bool asks = count > 3 && line[count - 2] == "__has_include" && line[count - 1] == "(";
    auto directive = includes || defines || asks ? header_name_at(text, at) : std::nullopt;
    if (directive) {
      directive->only_asks = asks;
      found.emplace_back(*directive, defines ? line[2] : "");
      if (!defines) token = text.substr(at, directive->length);
    } else if (includes) {
      included_macros.insert(token);
    }
    line.push_back(token);
    if (token.ends_with('\n')) line.clear();
  }
  std::vector<IncludeDirective> directives;
  for (const auto& [directive, macro] : found) {
    if (included_macros.contains(macro)) directives.push_back(directive);
  }
  return directives;
}

}  // namespace grader
