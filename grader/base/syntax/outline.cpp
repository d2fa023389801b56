#include "syntax/outline.hpp"

#include <algorithm>
#include <map>

namespace grader {
namespace {

class Outliner {
 public:
  explicit Outliner(std::string_view source) : tokens_(source), brace_of_(tokens_.size()) {
    std::vector<std::size_t> open{none};
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      if (tokens_[at].is("}") && open.size() > 1) open.pop_back();
      brace_of_[at] = open.back();
      if (tokens_[at].is("{")) open.push_back(at);
    }
  }

  std::vector<CodeLine> lines() {
    for (const CodePiece& piece : pieces_of(tokens_)) {
      if (piece.begin < piece.end) add(piece);
    }
    return std::move(lines_);
  }

 private:
  using Kind = CodePiece::Kind;
  using Reach = CodeLine::Reach;
  static constexpr std::size_t none = std::string::npos;

  struct Predecessor {
    std::size_t line = 0;
    Reach next = Reach::entry;    // for what follows it in its block
    Reach inside = Reach::entry;  // for what it holds
  };

  void add(const CodePiece& piece) {
    const bool is_body =
        tokens_[piece.begin - 1].is_any({")", "else", "do"}) && piece.kind != Kind::initialisers;
    auto [before, reach] = predecessor_of(piece, is_body);
    // The lines of a lambda's body come later, as pieces of their own.
    for (std::size_t at = piece.begin; at < piece.end && !opens_block(tokens_, at); ++at) {
      if (lines_.empty() || lines_.back().number < tokens_[at].line) {
        lines_.push_back(
            {tokens_[at].line, piece.kind, piece.scope, piece.is_fixed, {}, reach, before});
      }
      lines_.back().words.emplace_back(tokens_[at].text);
      before = lines_.size() - 1;
      reach = Reach::always;
    }
    const bool branches = piece.kind == Kind::condition || piece.kind == Kind::loop;
    const bool leaves = tokens_[piece.begin].is_any({"return", "throw", "break", "continue"});
    latest_ = {before, branches ? Reach::mostly : Reach::always, Reach::always};
    if (leaves) latest_.next = Reach::maybe;
    if (branches) latest_.inside = piece.kind == Kind::loop ? Reach::mostly : Reach::maybe;
    if (!is_body) latest_in_[brace_of_[piece.begin]] = latest_;
  }

  std::pair<std::size_t, Reach> predecessor_of(const CodePiece& piece, bool is_body) const {
    if (lines_.empty() || piece.kind == Kind::signature || piece.kind == Kind::member ||
        piece.kind == Kind::global) {
      return {0, Reach::entry};
    }
    if (tokens_[piece.begin - 1].is(")")) return {latest_.line, latest_.inside};
    bool is_inside = is_body;
    for (std::size_t brace = brace_of_[piece.begin];; brace = brace_of_[brace], is_inside = true) {
      if (const auto found = latest_in_.find(brace); found != latest_in_.end()) {
        return {found->second.line, is_inside ? found->second.inside : found->second.next};
      }
      if (brace == none) return {0, Reach::entry};
    }
  }

  CodeTokens tokens_;
  std::vector<std::size_t> brace_of_;  // for each token, the innermost brace that is open
  std::map<std::size_t, Predecessor> latest_in_;
  Predecessor latest_;
  std::vector<CodeLine> lines_;
};

}  // namespace

bool CodeLine::has(std::string_view word) const {
  return std::ranges::find(words, word) != words.end();
}

std::string CodeLine::owner() const { return scope.substr(0, scope.rfind(':') + 1); }

std::string CodeLine::name() const { return scope.substr(scope.rfind(':') + 1); }

std::vector<CodeLine> outline_of(std::string_view source) { return Outliner(source).lines(); }

}  // namespace grader
