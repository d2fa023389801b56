#include "audit/aim.hpp"

#include <algorithm>
#include <set>

#include "explain/explain.hpp"
#include "syntax/outline.hpp"

namespace grader {
namespace {

// The positions in `after` of the lines that are new or changed, and of those that stand next to a
// dropped one in its function. Lines are compared by their tokens.
std::set<std::size_t> edited_lines(const std::vector<CodeLine>& before,
                                   const std::vector<CodeLine>& after) {
  // The length of the longest common subsequence, from each pair of positions on.
  std::vector common(before.size() + 1, std::vector<std::size_t>(after.size() + 1));
  const auto is_same = [&](std::size_t i, std::size_t j) {
    return i < before.size() && j < after.size() && before[i].words == after[j].words &&
           before[i].scope == after[j].scope;
  };
  for (std::size_t i = before.size(); i-- > 0;) {
    for (std::size_t j = after.size(); j-- > 0;) {
      common[i][j] =
          is_same(i, j) ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
    }
  }
  std::set<std::size_t> edited;
  for (std::size_t i = 0, j = 0; i < before.size() || j < after.size(); ++i, ++j) {
    const std::size_t first_dropped = i;
    const std::size_t first_added = j;
    while ((i < before.size() || j < after.size()) && !is_same(i, j)) {
      if (j == after.size() || (i < before.size() && common[i + 1][j] >= common[i][j + 1])) {
        ++i;
      } else {
        edited.insert(j++);
      }
    }
    if (i == first_dropped || j > first_added) continue;
    if (j > 0 && after[j - 1].scope == before[first_dropped].scope) edited.insert(j - 1);
    if (j < after.size() && after[j].scope == before[i - 1].scope) edited.insert(j);
  }
  return edited;
}

}  // namespace

Aim aim_of(const std::vector<Place>& places, const std::string& file, const std::string& original,
           const std::string& edited) {
  const std::vector<CodeLine> lines = outline_of(edited);
  const std::set<std::size_t> targets = edited_lines(outline_of(original), lines);
  Aim aim;
  for (std::size_t i = 0; i < std::min(places.size(), most_places); ++i) {
    const auto named =
        std::ranges::find(lines, static_cast<unsigned>(places[i].line), &CodeLine::number);
    if (places[i].file != file || named == lines.end()) continue;
    for (const std::size_t target : targets) {
      aim.names_line = aim.names_line || lines[target].number == named->number;
      aim.names_function = aim.names_function || lines[target].scope == named->scope;
    }
  }
  return aim;
}

}  // namespace grader
