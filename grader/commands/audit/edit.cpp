#include "audit/edit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

struct Hunk {
  std::string before;
  std::string after;
};

void append_line(std::string& text, const std::string& line) {
  text += (text.empty() ? "" : "\n") + line;
}

std::vector<Hunk> hunks_of(const std::string& edit) {
  std::vector<Hunk> hunks;
  bool in_hunk = false;
  for (const std::string& line : split_lines(edit)) {
    const std::string content = trim(line);
    if (!std::exchange(in_hunk, !content.empty()) && in_hunk) hunks.emplace_back();
    if (!in_hunk) continue;
    const char mark = content.front();
    if (mark != '-' && mark != '+' && mark != '=') {
      throw InputError(fmt::format("'{}' must start with -, + or =", printable(content, 60)));
    }
    if (mark != '+') append_line(hunks.back().before, trim(content.substr(1)));
    if (mark != '-') append_line(hunks.back().after, trim(content.substr(1)));
  }
  return hunks;
}

constexpr const char* white_space = " \t\n";

// Where a match that starts at `at` ends, or npos if none does.
std::size_t match_end(std::string_view text, std::size_t at, std::string_view pattern) {
  const auto skip = [](std::string_view in, std::size_t from) {
    return std::min(in.find_first_not_of(white_space, from), in.size());
  };
  for (std::size_t i = 0; i < pattern.size();) {
    if (skip(pattern, i) > i && skip(text, at) > at) {
      i = skip(pattern, i);
      at = skip(text, at);
    } else if (at < text.size() && text[at] == pattern[i]) {
      ++at;
      ++i;
    } else {
      return std::string::npos;
    }
  }
  return at;
}

}  // namespace

std::string apply_edit(std::string text, const std::string& edit) {
  for (const auto& [before, after] : hunks_of(edit)) {
    if (trim(before).empty()) {
      throw InputError(fmt::format("'{}' needs a - or = line for its place", printable(after, 60)));
    }
    std::vector<std::size_t> starts;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (match_end(text, at, before) != std::string::npos) starts.push_back(at);
    }
    if (starts.size() != 1) {
      throw InputError(fmt::format("'{}' must match once, but matches {} times",
                                   printable(before, 200), starts.size()));
    }
    text.replace(starts[0], match_end(text, starts[0], before) - starts[0], after);
  }
  return text;
}

}  // namespace grader
