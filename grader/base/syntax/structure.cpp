#include "syntax/structure.hpp"

#include <algorithm>

namespace grader {
namespace {

class PieceFinder {
 public:
  explicit PieceFinder(const CodeTokens& tokens) : tokens_(tokens) {}

  std::vector<CodePiece> find_all() {
    read_declarations(0, tokens_.size(), {});
    std::ranges::stable_sort(pieces_, {}, &CodePiece::begin);
    return pieces_;
  }

 private:
  using Kind = CodePiece::Kind;

  struct Surroundings {
    std::string prefix;
    bool is_class = false;
    bool is_private = false;  // no header knows what is declared here
  };

  void read_declarations(std::size_t at, std::size_t end, const Surroundings& around) {
    while (at < end) at = read_declaration(at, end, around);
  }

  std::size_t read_declaration(std::size_t at, std::size_t end, const Surroundings& around) {
    if (tokens_[at].is_any({"public", "protected", "private"})) return at + 2;
    if (tokens_[at].is("template")) return tokens_.after(at + 1);
    const std::size_t stop = tokens_.find(at, end, {";", "{", "(", "=", "operator"});
    if (tokens_[stop].is("{") && tokens_[at].is_any({"namespace", "class", "struct"})) {
      Surroundings inside = around;
      inside.is_class = !tokens_[at].is("namespace");
      inside.is_private = around.is_private || inside.is_class || stop == at + 1;
      if (inside.is_class) inside.prefix += std::string(tokens_[at + 1].text) + "::";
      read_declarations(stop + 1, tokens_.after(stop) - 1, inside);
      return tokens_.after(stop);
    }
    if (tokens_[stop].is_any({"(", "operator"})) return read_function(at, stop, end, around);

    const std::size_t next = tokens_.find(at, end, {";"}) + 1;
    if (const auto name = declared_name(tokens_, at)) {
      scope_ = around.prefix + std::string(tokens_[*name].text);
      add(around.is_class ? Kind::member : Kind::global, at, next);
    }
    return next;
  }

  std::size_t read_function(std::size_t at, std::size_t stop, std::size_t end,
                            const Surroundings& around) {
    const bool is_operator = tokens_[stop].is("operator");
    const std::size_t open = is_operator ? tokens_.find(tokens_.after(stop + 1), end, {"("}) : stop;
    std::size_t body = tokens_.find(open, end, {"{", ";"});
    const std::size_t colon = tokens_.find(open, body, {":"});
    while (colon < body && tokens_[body].is("{") && !tokens_[body - 1].is_any({")", "}"})) {
      body = tokens_.find(tokens_.after(body), end, {"{", ";"});
    }
    if (!tokens_[body].is("{")) return body + 1;

    scope_ = around.prefix + tokens_.text(is_operator ? stop : stop - 1, open);
    const bool is_private = around.is_private || tokens_.has(at, open, {"static"});
    pieces_[add(Kind::signature, at, tokens_.after(open))].is_fixed =
        !is_private || tokens_.has(open, body, {"override", "final"});
    if (tokens_[colon].is(":")) add(Kind::initialisers, colon, body);
    return read_block(body, true);
  }

  std::size_t read_block(std::size_t open, bool is_outermost) {
    const std::size_t next = tokens_.after(open);
    for (std::size_t at = open + 1; at + 1 < next;) at = read_statement(at, next - 1, is_outermost);
    return next;
  }

  std::size_t read_statement(std::size_t at, std::size_t end, bool is_outermost = false) {
    if (at >= end) return end;
    const CodeToken& first = tokens_[at];
    if (first.is("{")) return read_block(at, false);
    if (first.is_any({"else", "try"})) return read_statement(at + 1, end);
    if (first.is("catch")) return tokens_.after(at + 1);
    if (first.is_any({"case", "default"}) || tokens_[at + 1].is(":")) {
      return tokens_.find(at, end, {":"}) + 1;
    }
    if (first.is("do")) {
      const std::size_t keyword = read_statement(at + 1, end);
      add(Kind::condition, keyword, tokens_.after(keyword + 1));
      return tokens_.after(keyword + 1) + 1;
    }
    if (first.is_any({"if", "switch", "for", "while"})) return read_branch(at, end);

    const std::size_t next = tokens_.find(at, end, {";"}) + 1;
    if (!first.is_any({";", "using", "typedef", "struct", "class", "enum"})) {
      const Kind kind = declared_name(tokens_, at) ? Kind::local : Kind::statement;
      pieces_[add(kind, at, next)].is_outermost = is_outermost;
    }
    return next;
  }

  std::size_t read_branch(std::size_t at, std::size_t end) {
    const bool is_loop = tokens_[at].is_any({"for", "while"});
    const std::size_t body = tokens_.after(tokens_.find(at, end, {"("}));
    const std::size_t piece = add(is_loop ? Kind::loop : Kind::condition, at, body);
    const std::size_t next = read_statement(body, end);
    pieces_[piece].body_end = next;
    return tokens_[at].is("if") && tokens_[next].is("else") ? read_statement(next, end) : next;
  }

  std::size_t add(Kind kind, std::size_t begin, std::size_t end) {
    const std::size_t piece = pieces_.size();
    pieces_.push_back({kind, begin, std::min(end, tokens_.size()), scope_});
    for (std::size_t at = begin; at < end;) {
      at = opens_block(tokens_, at) ? read_block(at, true) : at + 1;
    }
    return piece;
  }

  const CodeTokens& tokens_;
  std::vector<CodePiece> pieces_;
  std::string scope_;
};

}  // namespace

std::vector<CodePiece> pieces_of(const CodeTokens& tokens) {
  return PieceFinder(tokens).find_all();
}

std::optional<std::size_t> declared_name(const CodeTokens& tokens, std::size_t at) {
  if (!tokens[at].is_word() ||
      tokens[at].is_any({"return", "throw", "delete", "goto", "new", "using", "typedef", "enum",
                         "friend", "struct", "class", "namespace"})) {
    return std::nullopt;
  }
  std::size_t name = at;
  for (; tokens[at].is_word() || tokens[at].is_any({"::", "&", "&&", "*"}) ||
         (tokens[at].is("<") && tokens[at].is_bracket());
       at = tokens.after(at)) {
    // A structured binding.
    if (tokens[at].is_any({"auto", "&", "&&"}) && tokens[at + 1].is("[")) return at + 1;
    name = at;
  }
  const CodeToken& before = tokens[name - 1];
  const bool follows_type =
      before.is_any({"&", "*", ">", ">>"}) || (before.is_word() && !before.is("else"));
  const bool is_name = tokens[name].is_word() && tokens[at].is_any({"=", ";", ",", "(", "{", "["});
  return follows_type && is_name ? std::optional(name) : std::nullopt;
}

bool opens_block(const CodeTokens& tokens, std::size_t at) {
  if (!tokens[at].is("{") || !tokens[at].is_bracket()) return false;
  const std::size_t close = tokens[at].partner;
  return tokens.find(at + 1, close, {";", "if", "for", "while", "switch"}) < close;
}

}  // namespace grader
