#include <fmt/core.h>

#include "audit/generated/changes.hpp"

namespace grader {
namespace {

using CodeChanges = std::vector<CodeChange>;

// More turns than a small test makes, and far fewer than a large input can need.
constexpr int most_turns = 1000;

void drop_statement(const CodeTokens& tokens, const CodePiece& piece, CodeChanges& changes) {
  const CodeToken& first = tokens[piece.begin];
  if (first.is("continue")) changes.push_back({"exit", {{piece.begin, piece.begin + 1, "break"}}});
  // Without its last return, a function fails at its first call.
  if (first.is("return") && piece.is_outermost) return;
  changes.push_back({"statement", {{piece.begin, piece.end - 1, ""}}});
}

void leave_loop_early(const CodeTokens& tokens, const CodePiece& loop, CodeChanges& changes) {
  const std::string head = tokens.text(loop.begin, loop.end);
  changes.push_back({"exit",
                     {{loop.end, loop.end, "{ "}, {loop.body_end, loop.body_end, " break; }"}},
                     head + " [stops after one turn]"});

  const std::size_t first_semicolon = tokens.find(loop.begin + 2, loop.end, {";"});
  const CodeToken& bound = tokens[tokens.find(first_semicolon + 1, loop.end, {";"}) - 1];
  const bool is_short = first_semicolon < loop.end && bound.kind == CodeToken::Kind::number &&
                        bound.text.size() <= 3 && !bound.is("0");
  if (is_short) return;
  changes.push_back(
      {"exit",
       {{loop.begin, loop.begin, "{ int turns_so_far = 0; "},
        {loop.end, loop.end, fmt::format("{{ if (++turns_so_far > {}) break; ", most_turns)},
        {loop.body_end, loop.body_end, " } }"}},
       fmt::format("{} [stops after {} turns]", head, most_turns)});
}

// A constructor cannot initialise a static member, so it assigns to it instead.
void assign_in_constructor(const CodeTokens& tokens, const CodePiece& list, std::string_view member,
                           CodeChange& change) {
  for (std::size_t name = list.begin + 1; name < list.end;) {
    const std::size_t end = tokens.find(name, list.end, {","});
    if (tokens[name].is(member)) {
      const bool is_last = end == list.end;
      change.replacements.push_back({is_last ? name - 1 : name, is_last ? end : end + 1, ""});
      std::string assignment =
          fmt::format("{0} = decltype({0}){1}; ", member, tokens.text(name + 1, end));
      std::erase(assignment, '\n');
      change.replacements.push_back({list.end + 1, list.end + 1, assignment});
    }
    name = end + 1;
  }
}

void change_variable(const CodeTokens& tokens, const CodePiece& piece,
                     const std::vector<CodePiece>& all, CodeChanges& changes) {
  const std::size_t name = declared_name(tokens, piece.begin).value_or(piece.begin);
  if (!tokens[name].is_word() ||
      tokens.has(piece.begin, name, {"const", "constexpr", "static", "mutable", "&", "&&"})) {
    return;
  }
  const CodeToken& value = tokens[name + 2];
  const bool is_literal =
      value.kind == CodeToken::Kind::number || value.is_any({"true", "false", "nullptr"});
  if (tokens[name + 1].is("=") && is_literal && tokens[name + 3].is_any({";", ","})) {
    changes.push_back({"initialiser", {{name + 1, name + 3, ""}}});
  }

  const bool is_member = piece.kind == CodePiece::Kind::member;
  CodeChange& change = changes.emplace_back(
      CodeChange{"static", {{piece.begin, piece.begin, is_member ? "static inline " : "static "}}});
  const std::string owner = piece.scope.substr(0, piece.scope.rfind("::") + 2);
  for (const CodePiece& list : all) {
    if (is_member && list.kind == CodePiece::Kind::initialisers && list.scope.starts_with(owner)) {
      assign_in_constructor(tokens, list, tokens[name].text, change);
    }
  }
}

}  // namespace

CodeChanges statement_changes(const CodeTokens& tokens, const CodePiece& piece,
                              const std::vector<CodePiece>& all) {
  using Kind = CodePiece::Kind;
  CodeChanges changes;
  if (piece.kind == Kind::statement) drop_statement(tokens, piece, changes);
  if (piece.kind == Kind::loop) leave_loop_early(tokens, piece, changes);
  if (piece.kind == Kind::local || piece.kind == Kind::member) {
    change_variable(tokens, piece, all, changes);
  }
  return changes;
}

}  // namespace grader
