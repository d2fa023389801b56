#include <fmt/core.h>

#include <cstdlib>
#include <map>

#include "audit/generated/changes.hpp"

namespace grader {
namespace {

using Substitutes = std::multimap<std::string_view, std::string_view>;

const Substitutes binary_operators{
    {"<", "<="},  {"<=", "<"},  {">", ">="},    {">=", ">"},   {"==", "!="}, {"!=", "=="},
    {"&&", "||"}, {"||", "&&"}, {"+", "-"},     {"-", "+"},    {"*", "+"},   {"/", "*"},
    {"<<", ">>"}, {">>", "<<"}, {"&", "|"},     {"|", "^"},    {"^", "|"},   {"+=", "="},
    {"-=", "+="}, {"*=", "+="}, {"/=", "%="},   {"%=", "/="},  {"|=", "^="}, {"|=", "="},
    {"&=", "|="}, {"^=", "|="}, {"<<=", ">>="}, {">>=", "<<="}};

const Substitutes opposite_functions{{"min", "max"},     {"max", "min"},    {"fmin", "fmax"},
                                     {"fmax", "fmin"},   {"ceil", "floor"}, {"floor", "ceil"},
                                     {"round", "floor"}, {"log", "log2"}};

// Sizes go down to 16 bits, as no check can afford 2^32 cells.
const Substitutes narrower_types{{"size_t", "std::uint16_t"},
                                 {"uint32_t", "std::uint16_t"},
                                 {"unsigned", "std::uint16_t"},
                                 {"unsigned int", "std::uint16_t"},
                                 {"int", "std::int16_t"},
                                 {"Key", "std::uint32_t"},
                                 {"Value", "std::uint32_t"},
                                 {"uint64_t", "std::uint32_t"},
                                 {"unsigned long", "std::uint32_t"},
                                 {"unsigned long long", "std::uint32_t"},
                                 {"int64_t", "std::int32_t"},
                                 {"long", "std::int32_t"},
                                 {"long long", "std::int32_t"},
                                 {"unsigned __int128", "std::uint64_t"},
                                 {"__uint128_t", "std::uint64_t"},
                                 {"unsigned char", "signed char"},
                                 {"double", "float"}};

class TokenChanger {
 public:
  TokenChanger(const CodeTokens& tokens, const CodePiece& piece, std::size_t at)
      : tokens_(tokens), piece_(piece), at_(at), token_(tokens[at]) {}

  std::vector<CodeChange> changes() {
    if (token_.is("&") && is_declarator()) add("reference", at_ + 1, " ");
    if (token_.is_word()) narrow_type();
    if (piece_.kind == CodePiece::Kind::signature) return changes_;

    if (token_.kind == CodeToken::Kind::number) change_number();
    if (token_.is_any({"true", "false"})) add("constant", at_ + 1, opposite("true", "false"));
    if (token_.kind == CodeToken::Kind::symbol && !token_.is_bracket()) change_operator();
    if (tokens_[at_ + 1].is("(") && !tokens_[at_ - 2].is_any({">", ">>"})) {
      substitute("operator", opposite_functions);
    }
    return changes_;
  }

 private:
  void add(const std::string& kind, std::size_t end, std::string_view text) {
    changes_.push_back({kind, {{at_, end, std::string(text)}}});
  }

  void substitute(const std::string& kind, const Substitutes& table) {
    const auto [first, last] = table.equal_range(token_.text);
    for (auto entry = first; entry != last; ++entry) add(kind, at_ + 1, entry->second);
  }

  std::string_view opposite(std::string_view one, std::string_view other) const {
    return token_.is(one) ? other : one;
  }

  // `T& x` and `T &x` have a space on one side only, unlike `a & b` and `a&b`.
  bool is_declarator() const {
    const CodeToken& before = tokens_[at_ - 1];
    const CodeToken& next = tokens_[at_ + 1];
    return token_.is_any({"&", "&&", "*"}) && (before.is_word() || before.is_any({">", ">>"})) &&
           !before.is("return") && (next.is_word() || next.is("[")) &&
           (before.end() == token_.offset) != (token_.end() == next.offset);
  }

  bool is_binary() const {
    const CodeToken& before = tokens_[at_ - 1];
    const bool follows_operand =
        before.kind != CodeToken::Kind::symbol || before.is_any({")", "]", "}", "++", "--"});
    return follows_operand && !before.is_any({"return", "case"}) && !is_declarator() &&
           !tokens_[at_ + 1].is_any({")", ",", ">", ">>"});
  }

  std::size_t operand_end(std::size_t at) const {
    for (at = tokens_.after(at);;) {
      if (tokens_[at].is_any({".", "->", "::"})) {
        at += 2;
      } else if (tokens_[at].is_any({"(", "[", "{", "<"}) && tokens_[at].is_bracket()) {
        at = tokens_.after(at);
      } else {
        return at;
      }
    }
  }

  void change_operator() {
    if (token_.is("!")) add("operator", at_ + 1, "");
    // A loop that counts the wrong way fails at once, and so tells nothing about the checks.
    if (token_.is_any({"++", "--"}) && piece_.kind != CodePiece::Kind::loop) {
      add("operator", at_ + 1, opposite("++", "--"));
    }
    if (!is_binary()) return;
    if (token_.is("%")) add("operator", operand_end(at_ + 1), "");
    substitute("operator", binary_operators);
  }

  void change_number() {
    if (tokens_[at_ + 1].is_any({">", ">>"}) && tokens_[at_ + 1].is_bracket()) return;
    std::string digits(token_.text);
    std::erase(digits, '\'');
    char* suffix = nullptr;
    const bool is_binary_literal = digits.starts_with("0b");
    const unsigned long long whole = is_binary_literal
                                         ? std::strtoull(digits.c_str() + 2, &suffix, 2)
                                         : std::strtoull(digits.c_str(), &suffix, 0);
    if (std::string_view(suffix).find_first_not_of("uUlL") != std::string_view::npos) {
      const double real = std::strtod(digits.c_str(), &suffix);
      add("constant", at_ + 1, fmt::format("{:#}{}", real == 0 ? 1 : 2 * real, suffix));
      return;
    }
    if (whole + 1 != 0) add("constant", at_ + 1, fmt::format("{}{}", whole + 1, suffix));
    if (whole != 0) add("constant", at_ + 1, fmt::format("{}{}", whole - 1, suffix));
  }

  void narrow_type() {
    const auto is_type_word = [&](std::size_t at) {
      return tokens_[at].is_any(
          {"unsigned", "signed", "long", "int", "char", "short", "__int128", "double"});
    };
    if (tokens_[at_ - 1].is("::") || is_type_word(at_ - 1)) return;
    std::size_t end = token_.is("std") ? at_ + 3 : at_ + 1;
    std::string name(tokens_[end - 1].text);
    for (; is_type_word(end); ++end) name += " " + std::string(tokens_[end].text);
    const auto narrower = narrower_types.find(name);
    if (narrower == narrower_types.end()) return;
    const bool converts = tokens_[end].is("{") || tokens_[at_ - 2].is("static_cast") ||
                          (tokens_[at_ - 1].is("(") && tokens_[end].is(")"));
    // A float among doubles is widened again at once.
    if (tokens_[end].is_word() || (converts && name != "double")) {
      add("type", end, narrower->second);
    }
  }

  const CodeTokens& tokens_;
  const CodePiece& piece_;
  std::size_t at_;
  const CodeToken& token_;
  std::vector<CodeChange> changes_;
};

}  // namespace

std::vector<CodeChange> token_changes(const CodeTokens& tokens, const CodePiece& piece,
                                      std::size_t at) {
  return TokenChanger(tokens, piece, at).changes();
}

}  // namespace grader
