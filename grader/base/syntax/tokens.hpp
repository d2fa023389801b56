#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace grader {

struct CodeToken {
  enum class Kind { word, number, text, symbol };

  Kind kind = Kind::symbol;
  std::string_view text;
  std::size_t offset = 0;
  unsigned line = 0;
  // The stub has it too: the file has SOLUTION regions, and this is outside them.
  bool in_stub = false;
  // For a bracket, or for the < and > round template arguments: where its partner is.
  std::size_t partner = std::string::npos;

  bool is(std::string_view other) const { return text == other; }
  bool is_any(std::initializer_list<std::string_view> others) const;
  bool is_word() const { return kind == Kind::word; }
  bool is_bracket() const { return partner != std::string::npos; }
  std::size_t end() const { return offset + text.size(); }
};

// C++ text as tokens, without comments and preprocessor lines. No header is read, so what is a
// template is guessed. The text must outlive it.
class CodeTokens {
 public:
  explicit CodeTokens(std::string_view source);

  std::string_view source() const { return source_; }
  std::size_t size() const { return tokens_.size(); }
  // Outside the text it gives an empty token, so that any neighbour may be looked at.
  const CodeToken& operator[](std::size_t at) const;

  // The position after this token, or after the whole bracket if it opens one.
  std::size_t after(std::size_t at) const;
  // The first of these from `at` on, outside brackets that open on the way; `end` if there is none.
  std::size_t find(std::size_t at, std::size_t end,
                   std::initializer_list<std::string_view> wanted) const;
  // Whether one of these is in [at, end), at any depth.
  bool has(std::size_t at, std::size_t end, std::initializer_list<std::string_view> wanted) const;
  // The source from token `at` up to token `end`.
  std::string text(std::size_t at, std::size_t end) const;

 private:
  void read();
  void pair_brackets();
  void pair_template_brackets(std::size_t open);

  std::string_view source_;
  std::vector<CodeToken> tokens_;
};

}  // namespace grader
