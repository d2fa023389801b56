#include "release/words.hpp"

#include <algorithm>
#include <cctype>

namespace grader {
namespace {

bool is_word_character(char c) { return std::isalnum(static_cast<unsigned char>(c)) || c == '_'; }

std::size_t end_of_word(std::string_view text, std::size_t at) {
  while (at < text.size() && is_word_character(text[at])) ++at;
  return at;
}

// Of the tag or reference that starts at `at`; `at` itself if none does.
std::size_t end_of_markup(std::string_view html, std::size_t at) {
  const std::string_view rest = html.substr(at + 1);
  if (html[at] == '&') {
    const std::size_t end = end_of_word(html, at + (rest.starts_with('#') ? 2 : 1));
    return html.substr(end).starts_with(';') ? end + 1 : at;
  }
  // A comment is not a tag: what it holds is there for anyone to read.
  if (html[at] != '<' || (!rest.starts_with('/') && end_of_word(rest, 0) == 0)) return at;
  const std::size_t close = html.find_first_of("<>", at + 1);
  return close != std::string_view::npos && html[close] == '>' ? close + 1 : at;
}

}  // namespace

std::vector<Word> words_of(std::string_view text) {
  std::vector<Word> words;
  std::size_t line = 1;
  for (std::size_t at = 0; at < text.size();) {
    if (const std::size_t end = end_of_word(text, at); end > at) {
      words.push_back({text.substr(at, end - at), line});
      at = end;
    } else if ((at == 0 || text[at - 1] == '\n') && text.substr(at).starts_with("#include")) {
      at = std::min(text.find('\n', at), text.size());
    } else if (text[at++] == '\n') {
      ++line;
    }
  }
  return words;
}

std::string without_markup(std::string_view html) {
  std::string text(html);
  for (std::size_t at = 0; at < html.size();) {
    const std::size_t end = end_of_markup(html, at);
    if (end == at) ++at;
    for (; at < end; ++at) {
      if (text[at] != '\n') text[at] = ' ';
    }
  }
  return text;
}

}  // namespace grader
