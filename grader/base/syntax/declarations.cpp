#include "syntax/declarations.hpp"

#include "syntax/tokens.hpp"

namespace grader {
namespace {

std::string scoped(const std::string& scope, const std::string& name) {
  return scope.empty() ? name : scope + "::" + name;
}

class DeclarationReader {
 public:
  explicit DeclarationReader(std::string_view header) : tokens_(header) {
    read_scope(0, tokens_.size(), "", nullptr);
  }

  Declarations found;

 private:
  struct OpenClass {
    DeclaredClass declared;
    bool is_public = false;
  };

  void read_scope(std::size_t at, std::size_t end, const std::string& scope, OpenClass* owner) {
    while (at < end) {
      if (owner != nullptr && tokens_[at].is_any({"public", "protected", "private"})) {
        owner->is_public = tokens_[at].is("public");
        at += 2;
      } else if (tokens_[at].is("[")) {
        at = tokens_.after(at);
      } else {
        at = read_declaration(at, end, scope, owner);
      }
    }
  }

  // Gives the position after it.
  std::size_t read_declaration(std::size_t at, std::size_t end, const std::string& scope,
                               OpenClass* owner) {
    const std::size_t stop = tokens_.find(at, end, {";", "{"});
    const bool has_braces = tokens_[stop].is("{");
    if (tokens_[at].is("namespace") && has_braces) {
      const std::string name = tokens_.text(at + 1, stop);
      if (!name.empty())
        read_scope(stop + 1, tokens_.after(stop) - 1, scoped(scope, name), nullptr);
    } else if (tokens_[at].is_any({"class", "struct"})) {
      if (has_braces) read_class(at, stop, scope);
    } else if (!tokens_[at].is_any({";", ",", "template", "using", "typedef", "static_assert",
                                    "enum", "union", "friend", "namespace"})) {
      const std::size_t sign = tokens_.find(at, stop, {"(", "=", "operator"});
      if (tokens_[sign].is_any({"(", "operator"}))
        return read_function(at, sign, end, scope, owner);
      const std::size_t semicolon = tokens_.find(at, end, {";"});
      if (owner != nullptr && !tokens_.has(at, sign, {"static"}))
        read_fields(at, semicolon, *owner);
      return semicolon + 1;
    }
    return tokens_.after(stop);
  }

  void read_class(std::size_t at, std::size_t body, const std::string& scope) {
    const std::size_t colon = tokens_.find(at, body, {":"});
    const std::size_t name = colon - (tokens_[colon - 1].is("final") ? 2 : 1);
    if (name == at || !tokens_[name].is_word()) return;
    OpenClass open{{scoped(scope, std::string(tokens_[name].text)), tokens_[name].line},
                   tokens_[at].is("struct")};
    for (std::size_t next = colon; next < body;) {
      next = tokens_.find(next + 1, body, {","});
      open.declared.bases.emplace_back(tokens_[next - 1].text);
    }
    read_scope(body + 1, tokens_.after(body) - 1, open.declared.name, &open);
    found.classes.push_back(std::move(open.declared));
  }

  void read_fields(std::size_t at, std::size_t end, OpenClass& owner) const {
    if (!owner.is_public || tokens_.find(at, end, {"&"}) < tokens_.find(at, end, {"="})) {
      owner.declared.is_plain = false;
    }
    for (; at < end; at = tokens_.find(at, end, {","}) + 1) {
      const std::size_t after_name = tokens_.find(at, end, {"=", "{", "[", ",", ":"});
      owner.declared.fields.emplace_back(tokens_[after_name - 1].text);
    }
  }

  // `sign` is the word `operator`, or the bracket after the name.
  std::size_t read_function(std::size_t at, std::size_t sign, std::size_t end,
                            const std::string& scope, OpenClass* owner) {
    const bool is_operator = tokens_[sign].is("operator");
    const std::size_t name = is_operator ? sign : sign - 1;
    std::size_t open = is_operator ? sign + 2 : sign;
    while (open < end && !tokens_[open].is("(")) ++open;
    const std::size_t close = tokens_.after(open) - 1;
    const std::size_t stop = tokens_.find(close + 1, end, {";", "{"});
    const std::size_t arrow = tokens_.find(close + 1, stop, {"->"});

    DeclaredFunction function{tokens_.text(name, open), scope, tokens_[name].line};
    const bool takes_nothing = close == open + 1 || tokens_.text(open + 1, close) == "void";
    for (std::size_t next = open; next < close && !takes_nothing; ++function.parameters) {
      next = tokens_.find(next + 1, close, {","});
    }
    function.is_const = tokens_.has(close, arrow, {"const"});
    function.is_noexcept = tokens_.has(close, arrow, {"noexcept"});
    function.is_virtual =
        tokens_.has(at, name, {"virtual"}) || tokens_.has(close, stop, {"override"});
    function.is_pure = tokens_[stop - 2].is("=") && tokens_[stop - 1].is("0");
    function.has_body = tokens_[stop].is("{") || tokens_[stop - 1].is_any({"default", "delete"});

    const bool is_special = scope == function.name || scope.ends_with("::" + function.name);
    if (owner == nullptr && name > at) found.functions.push_back(function);
    if (owner != nullptr && !is_special) owner->declared.methods.push_back(function);
    // A constructor's initialisers may have braces of their own before its body.
    std::size_t next = tokens_.after(stop);
    while (tokens_[next - 1].is("}") && tokens_[next].is_any({",", "{"})) {
      next = tokens_.after(tokens_.find(next, end, {"{"}));
    }
    return next;
  }

  CodeTokens tokens_;
};

}  // namespace

Declarations declarations_in(std::string_view header) { return DeclarationReader(header).found; }

}  // namespace grader
