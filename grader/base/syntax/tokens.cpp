#include "syntax/tokens.hpp"

#include <algorithm>
#include <cctype>

namespace grader {
namespace {

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

bool is_name_letter(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  return std::isalnum(byte) != 0 || letter == '_' || byte >= 0x80;
}

std::size_t length_through(std::string_view rest, std::string_view closing, std::size_t from) {
  const std::size_t at = rest.find(closing, from);
  return at == std::string_view::npos ? rest.size() : at + closing.size();
}

// Up to the first `closing` that no backslash escapes.
std::size_t escaped_length(std::string_view rest, char closing) {
  std::size_t length = 1;
  while (length < rest.size() && rest[length] != closing) length += rest[length] == '\\' ? 2 : 1;
  return std::min(length + 1, rest.size());
}

std::size_t ignored_length(std::string_view rest) {
  if (rest.starts_with("//") || rest.starts_with('#')) return escaped_length(rest, '\n');
  if (rest.starts_with("/*")) return length_through(rest, "*/", 2);
  return std::isspace(static_cast<unsigned char>(rest.front())) != 0 ? 1 : 0;
}

std::size_t number_length(std::string_view rest) {
  const std::string_view exponents = rest.starts_with("0x") ? "pP" : "eE";
  std::size_t length = 1;
  for (; length < rest.size(); ++length) {
    const char letter = rest[length];
    const bool is_sign = (letter == '-' || letter == '+') &&
                         exponents.find(rest[length - 1]) != std::string_view::npos;
    if (!is_name_letter(letter) && letter != '.' && letter != '\'' && !is_sign) break;
  }
  return length;
}

CodeToken first_token(std::string_view rest) {
  using Kind = CodeToken::Kind;
  if (rest.starts_with("R\"")) {
    const std::string closing = ")" + std::string(rest.substr(2, rest.find('(') - 2)) + "\"";
    return {Kind::text, rest.substr(0, length_through(rest, closing, 2))};
  }
  if (rest.front() == '"' || rest.front() == '\'') {
    return {Kind::text, rest.substr(0, escaped_length(rest, rest.front()))};
  }
  if (is_digit(rest.front()) || (rest.size() > 1 && rest.front() == '.' && is_digit(rest[1]))) {
    return {Kind::number, rest.substr(0, number_length(rest))};
  }
  if (is_name_letter(rest.front())) {
    return {Kind::word, {rest.begin(), std::ranges::find_if_not(rest, is_name_letter)}};
  }
  for (const std::string_view symbol : {"<<=", ">>=", "<=>", "...", "::", "->", "++", "--",
                                        "<<",  ">>",  "<=",  ">=",  "==", "!=", "&&", "||",
                                        "+=",  "-=",  "*=",  "/=",  "%=", "&=", "|=", "^="}) {
    if (rest.starts_with(symbol)) return {Kind::symbol, rest.substr(0, symbol.size())};
  }
  return {Kind::symbol, rest.substr(0, 1)};
}

}  // namespace

bool CodeToken::is_any(std::initializer_list<std::string_view> others) const {
  return std::ranges::find(others, text) != others.end();
}

CodeTokens::CodeTokens(std::string_view source) : source_(source) {
  read();
  pair_brackets();
  for (std::size_t at = 0; at < size(); ++at) {
    if (tokens_[at].is("<") && (*this)[at - 1].is_word()) pair_template_brackets(at);
  }
}

void CodeTokens::read() {
  bool in_stub = source_.find("// SOLUTION") != std::string_view::npos;
  unsigned line = 1;
  for (std::size_t offset = 0; offset < source_.size();) {
    const std::string_view rest = source_.substr(offset);
    if (rest.starts_with("// SOLUTION")) in_stub = false;
    if (rest.starts_with("// END\n")) in_stub = true;
    std::size_t length = ignored_length(rest);
    if (length == 0) {
      CodeToken& token = tokens_.emplace_back(first_token(rest));
      token.offset = offset;
      token.line = line;
      token.in_stub = in_stub;
      length = token.text.size();
    }
    line += static_cast<unsigned>(std::ranges::count(rest.substr(0, length), '\n'));
    offset += length;
  }
}

void CodeTokens::pair_brackets() {
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < size(); ++at) {
    if (tokens_[at].is_any({"(", "[", "{"})) open.push_back(at);
    if (!tokens_[at].is_any({")", "]", "}"}) || open.empty()) continue;
    tokens_[at].partner = open.back();
    tokens_[open.back()].partner = at;
    open.pop_back();
  }
}

// A < opens template arguments if a > closes it before anything that only an expression holds.
void CodeTokens::pair_template_brackets(std::size_t open) {
  int depth = 1;
  // Without a limit, a file of nothing but `a < a < ...` would take quadratic time.
  const std::size_t end = std::min(size(), open + 300);
  for (std::size_t at = open + 1; at < end; at = tokens_[at].is("(") ? after(at) : at + 1) {
    CodeToken& token = tokens_[at];
    if (token.is("<")) ++depth;
    if (token.is_any({">", ">>"})) depth -= static_cast<int>(token.text.size());
    if (depth <= 0) {
      // As in `a < b >> 1`. The >> of nested arguments has its partner from the outer ones.
      if (depth < 0 && !token.is_bracket()) return;
      tokens_[open].partner = at;
      if (!token.is_bracket()) token.partner = open;
      return;
    }
    const bool fits = token.is_any({"<", ">", ">>", "::", ",", "*", "&", "(", "..."});
    if (token.kind == CodeToken::Kind::symbol && !fits) return;
  }
}

const CodeToken& CodeTokens::operator[](std::size_t at) const {
  static const CodeToken nothing;
  return at < size() ? tokens_[at] : nothing;
}

std::size_t CodeTokens::after(std::size_t at) const {
  const CodeToken& token = (*this)[at];
  return (token.is_bracket() ? std::max(token.partner, at) : at) + 1;
}

std::size_t CodeTokens::find(std::size_t at, std::size_t end,
                             std::initializer_list<std::string_view> wanted) const {
  while (at < end && !(*this)[at].is_any(wanted)) at = after(at);
  return std::min(at, end);
}

bool CodeTokens::has(std::size_t at, std::size_t end,
                     std::initializer_list<std::string_view> wanted) const {
  while (at < end && !(*this)[at].is_any(wanted)) ++at;
  return at < end;
}

std::string CodeTokens::text(std::size_t at, std::size_t end) const {
  end = std::min(end, size());
  if (at >= end) return {};
  const std::size_t start = tokens_[at].offset;
  return std::string(source_.substr(start, tokens_[end - 1].end() - start));
}

}  // namespace grader
