#include "compile/respelling.hpp"

#include <algorithm>
#include <set>

#include "syntax/tokens.hpp"

namespace grader {
namespace {

// In a mangled name, x and y are long long and its unsigned form, and l and m those of long.
std::string with_long_types(std::string name) {
  std::ranges::replace(name, 'x', 'l');
  std::ranges::replace(name, 'y', 'm');
  return name;
}

}  // namespace

std::string without_long_long(std::string_view source) {
  // The tokens leave out a line that starts with #, but a macro may hold the type too.
  std::string with_macros(source);
  std::ranges::replace(with_macros, '#', ';');
  const CodeTokens tokens(with_macros);
  std::string text(source);
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const CodeToken& token = tokens[at];
    const std::size_t before = tokens[at - 1].is_any({"unsigned", "signed", "int"}) ? 2 : 1;
    const CodeToken& earlier = tokens[at - before];
    if (token.is("long") && earlier.is("long") && earlier.line == token.line) {
      text.replace(token.offset, 4, "    ");
    }
    if (token.kind != CodeToken::Kind::number) continue;
    const std::size_t suffix = std::min(token.text.find("LL"), token.text.find("ll"));
    if (suffix == std::string_view::npos || token.text.find('_') < suffix) continue;
    const std::string shorter = std::string(token.text).erase(suffix, 1) + " ";
    text.replace(token.offset, shorter.size(), shorter);
  }
  return text;
}

bool defines_long_long_twin(const std::vector<Symbol>& object, const std::vector<Symbol>& caller) {
  std::set<std::string> defined;
  std::set<std::string> respelled;
  for (const Symbol& symbol : object) {
    if (!symbol.defined) continue;
    defined.insert(symbol.name);
    respelled.insert(with_long_types(symbol.name));
  }
  return std::ranges::any_of(caller, [&](const Symbol& needed) {
    return !needed.defined && !defined.contains(needed.name) &&
           respelled.contains(with_long_types(needed.name));
  });
}

}  // namespace grader
