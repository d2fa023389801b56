#include "audit/generated/mutations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "audit/generated/changes.hpp"
#include "support/digest.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::size_t key_digits = 8;

std::string on_one_line(const std::string& text) {
  std::string line;
  std::istringstream words(text);
  for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + word;
  return line;
}

// Printing, asserting and reserving room change no result.
bool is_incidental(const CodeTokens& tokens, const CodePiece& piece) {
  return piece.kind == CodePiece::Kind::statement &&
         tokens.has(
             piece.begin, piece.end,
             {"cout", "cerr", "clog", "printf", "fprintf", "assert", "static_assert", "reserve"});
}

std::string with_replacements(const CodeTokens& tokens, std::vector<TokenReplacement> all) {
  std::string source(tokens.source());
  std::ranges::stable_sort(all, std::greater(), &TokenReplacement::begin);
  for (const auto& [begin, end, text] : all) {
    const std::string old = tokens.text(begin, end);

    const std::string line_ends(static_cast<std::size_t>(std::ranges::count(old, '\n')), '\n');
    const std::size_t offset = begin < tokens.size() ? tokens[begin].offset : source.size();
    source.replace(offset, old.size(), (text.empty() ? " " : text) + line_ends);
  }
  return source;
}

class MutationMaker {
 public:
  explicit MutationMaker(const std::string& source) : tokens_(source) {}

  std::vector<Mutation> make_all() {
    const std::vector<CodePiece> pieces = pieces_of(tokens_);
    for (const CodePiece& piece : pieces) {
      // The stub's members are there for the student to change.
      const bool is_given = tokens_[piece.begin].in_stub && piece.kind != CodePiece::Kind::member;
      if (is_given || piece.is_fixed || is_incidental(tokens_, piece)) continue;
      for (const CodeChange& change : statement_changes(tokens_, piece, pieces)) add(piece, change);
      for (std::size_t at = piece.begin; at < piece.end;
           at = opens_block(tokens_, at) ? tokens_.after(at) : at + 1) {
        for (const CodeChange& change : token_changes(tokens_, piece, at)) add(piece, change);
      }
    }
    std::ranges::stable_sort(mutations_, {}, &Mutation::line);
    return mutations_;
  }

 private:
  void add(const CodePiece& piece, const CodeChange& change) {
    const auto& [begin, end, text] = change.replacements.front();
    const std::size_t place = change.summary.empty() ? begin : piece.begin;
    std::size_t first = place;
    while (tokens_[first - 1].line == tokens_[place].line) --first;
    std::size_t last = std::max(end, place + 1);
    while (last < tokens_.size() && tokens_[last].line == tokens_[last - 1].line) ++last;

    std::string identity = piece.scope + " " + change.kind + " " + text;
    for (std::size_t at = first; at < last; ++at) {
      identity += (at == place ? " @" : " ") + std::string(tokens_[at].text);
    }
    const std::string occurrence = std::to_string(occurrences_[identity]++);
    const std::string shown =
        change.summary.empty()
            ? fmt::format("{} [{} => {}] {}", tokens_.text(first, begin), tokens_.text(begin, end),
                          trim(text), tokens_.text(end, last))
            : change.summary;
    mutations_.push_back({.key = digest({identity, occurrence}).substr(0, key_digits),
                          .kind = change.kind,
                          .line = tokens_[place].line,
                          .description = printable(on_one_line(piece.scope + ": " + shown), 200),
                          .source = with_replacements(tokens_, change.replacements)});
  }

  CodeTokens tokens_;
  std::map<std::string, unsigned> occurrences_;
  std::vector<Mutation> mutations_;
};

}  // namespace

std::vector<Mutation> mutations_of(const std::string& source) {
  return MutationMaker(source).make_all();
}

std::vector<Mutation> fixed_sample(std::vector<Mutation> mutations, std::size_t count) {
  if (mutations.size() <= count) return mutations;
  std::vector<std::string> keys(mutations.size());
  std::ranges::transform(mutations, keys.begin(), &Mutation::key);
  std::ranges::sort(keys);
  std::erase_if(mutations, [&](const Mutation& each) { return each.key >= keys[count]; });
  return mutations;
}

}  // namespace grader
