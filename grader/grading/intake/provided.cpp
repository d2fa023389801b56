#include "intake/provided.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "config/course.hpp"
#include "intake/directives.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/source_text.hpp"
#include "intake/tokens.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

using ProvidedFiles = std::multimap<std::string, SourceFile>;  // by last name, in lower case

ProvidedFiles load_provided_files() {
  ProvidedFiles files;
  for (const auto& [path, file] : course().files().inside("handout").files("")) {
    if (!is_code_name(path) || is_clutter(path)) continue;
    // That one is the student's to fill.
    if (last_name(path) == "my_tests.cpp") continue;
    files.emplace(lower_case(last_name(path)), SourceFile{path, source_text(read_file(file))});
  }
  return files;
}

std::vector<const SourceFile*> provided_namesakes(const std::string& path) {
  static const ProvidedFiles files = load_provided_files();
  std::vector<const SourceFile*> found;
  const auto [first, last] = files.equal_range(lower_case(last_name(path)));
  for (auto file = first; file != last; ++file) found.push_back(&file->second);
  // "tests/CMakeLists.txt" is a better match than "CMakeLists.txt".
  std::ranges::sort(found, std::greater{}, [](const SourceFile* file) {
    return std::pair<std::size_t, std::string_view>(file->path.size(), file->path);
  });
  return found;
}

// Tells a moved copy of our header from a student's own file of the same name.
bool keeps_most_lines(const std::string& original, const std::string& text) {
  constexpr std::size_t shortest_telling_line = 20;
  std::set<std::string> lost;
  for (const std::string& line : split_lines(original)) {
    if (trim(line).size() >= shortest_telling_line) lost.insert(trim(line));
  }
  const std::size_t all = lost.size();
  for (const std::string& line : split_lines(text)) lost.erase(trim(line));
  return 4 * lost.size() < all;
}

// A formatter changes none of these. A typo does, even one of spacing, as in "Slotscells_".
std::vector<std::string> tokens_without_spacing(std::string_view text) {
  const auto is_blank = [](char byte) { return byte == ' ' || byte == '\t' || byte == '\n'; };
  const std::set<std::string_view> pairs = {"::", "->", "==", "!=", "<=", "&&", "||", "++", "--"};
  std::vector<std::string> tokens;
  while (!text.empty()) {
    std::string token(pairs.contains(text.substr(0, 2)) ? text.substr(0, 2) : token_at(text, ""));
    text.remove_prefix(token.size());
    std::erase_if(token, is_blank);
    if (!token.empty()) tokens.push_back(std::move(token));
  }
  return tokens;
}

}  // namespace

const SourceFile* provided_original(const SourceFile& file) {
  const std::vector<const SourceFile*> namesakes = provided_namesakes(file.path);
  for (const SourceFile* provided : namesakes) {
    if (has_tail(lower_case(file.path), lower_case(provided->path))) return provided;
  }
  for (const SourceFile* provided : namesakes) {
    if (keeps_most_lines(provided->text, file.text)) return provided;
  }
  return nullptr;
}

std::optional<std::string> provided_header(const std::string& path) {
  constexpr std::string_view folder = "include/";
  const std::string lower = lower_case(path);
  for (const SourceFile* provided : provided_namesakes(path)) {
    if (!provided->path.starts_with(folder)) continue;
    std::string header = provided->path.substr(folder.size());
    if (lower == header || has_tail(lower, provided->path)) return header;
  }
  return std::nullopt;
}

bool comes_with_exercise(const ExerciseId& exercise, const SourceFile& header) {
  std::vector<std::string> names = {"hashlab/" + exercise.header()};
  std::set<const SourceFile*> reached;
  while (!names.empty()) {
    const std::string name = std::move(names.back());
    names.pop_back();
    for (const SourceFile* file : provided_namesakes(name)) {
      if (file->path != "include/" + name || !reached.insert(file).second) continue;
      for (const IncludeDirective& next : include_directives(file->text))
        names.push_back(next.name);
    }
  }
  return reached.contains(&header);
}

bool is_untouched_stub(const ExerciseId& exercise, const std::string& text) {
  const std::string stub = pristine_stub(exercise);
  return !stub.empty() && same_but_for_spacing(text, stub) &&
         tokens_without_spacing(text) == tokens_without_spacing(stub);
}

}  // namespace grader
