#include "intake/names.hpp"

#include <algorithm>
#include <array>
#include <regex>

#include "intake/paths.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr std::array source_extensions = {".cpp", ".cc", ".cxx", ".c++"};
constexpr std::array other_code_extensions = {".hpp", ".h",   ".hh",   ".hxx", ".h++",
                                              ".inc", ".inl", ".ipp",  ".tpp", ".tcc",
                                              ".def", ".txt", ".cmake"};
constexpr std::array clutter_folders = {"build",        "__macosx",      "cmakefiles", "_deps",
                                        "node_modules", "site-packages", "__pycache__"};

// std::regex recurses for each character, so it must never see a long name.
constexpr std::size_t longest_name = 255;

struct SplitName {
  std::string stem;
  std::string extension;
};

// Where extensions are hidden, Notepad saves "a.cpp" as "a.cpp.txt" and others as "a.cpp.cpp".
SplitName split_name(std::string_view path) {
  SplitName name{lower_case(trim(last_name(path))), ""};
  for (int round = 0; round < 2; ++round) {
    const std::string extension = extension_of(name.stem);
    const bool is_source = std::ranges::count(source_extensions, extension) > 0;
    const bool doubled = is_source && (name.extension == ".txt" || name.extension == ".cpp");
    if (round > 0 && !doubled) break;
    name.stem.resize(name.stem.size() - extension.size());
    name.extension = is_source ? ".cpp" : extension;
  }
  return name;
}

}  // namespace

bool is_clutter(std::string_view path) {
  while (!path.empty()) {
    const std::string name = lower_case(path.substr(0, path.find('/')));
    if (name.starts_with('.') || name.starts_with("cmake-build-") || name.ends_with(".dsym") ||
        path.starts_with("cmake/stubs/") || std::ranges::count(clutter_folders, name) > 0) {
      return true;
    }
    path.remove_prefix(std::min(name.size() + 1, path.size()));
  }
  return false;
}

bool is_source_name(std::string_view path) { return split_name(path).extension == ".cpp"; }

bool is_code_name(std::string_view path) {
  return is_source_name(path) || std::ranges::count(other_code_extensions, extension_of(path)) > 0;
}

std::string name_key(std::string_view path) {
  // Canvas's and Moodle's prefixes; then "-1", " (1)", " 2", Canvas's UUID and " - Copy".
  static const std::regex prefix(R"(^.*(_\d+_\d+|_assignsubmission_file)_|^copy of )");
  static const std::regex suffix(
      R"((-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|[- ]\d{1,3}|[ _]?\(\d{1,3}\)|( -)? copy| \(copy\))$)");
  SplitName name = split_name(path);
  // Most names cannot match, and an upload may hold very many.
  const bool may_match = name.stem.find_first_of("0123456789") != std::string::npos ||
                         name.stem.find("copy") != std::string::npos ||
                         name.stem.find("_assignsubmission_") != std::string::npos;
  if (may_match && name.stem.size() <= longest_name && is_code_name(path)) {
    name.stem = std::regex_replace(name.stem, prefix, "");
    for (int round = 0; round < 4 && std::regex_search(name.stem, suffix); ++round) {
      name.stem = std::regex_replace(name.stem, suffix, "");
    }
  }
  std::erase_if(name.stem,
                [](char letter) { return letter == '_' || letter == '-' || letter == ' '; });
  return name.stem + name.extension;
}

bool is_duplicate_name(std::string_view path) {
  const std::string stem = split_name(path).stem;
  return stem.starts_with("copy of ") || stem.find(" copy") != std::string::npos ||
         stem.find(" (copy)") != std::string::npos;
}

}  // namespace grader
