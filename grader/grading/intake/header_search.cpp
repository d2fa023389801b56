#include "intake/header_search.hpp"

#include <algorithm>
#include <tuple>

#include "intake/paths.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// C++'s own have no extension. A list, so that marks do not depend on what the host has installed.
bool is_system_header(const std::string& name) {
  constexpr std::string_view stems =
      " alloca assert byteswap complex cpuid ctype cxxabi dirent emmintrin endian err errno error"
      " execinfo fcntl features fenv float getopt immintrin inttypes iso646 limits locale malloc"
      " math memory nmmintrin pthread sched search setjmp signal smmintrin stdalign stdarg"
      " stdatomic stdbool stddef stdint stdio stdlib string strings tgmath threads time uchar"
      " unistd values wchar wctype x86intrin xmmintrin ";
  const std::string extension = extension_of(name);
  if (extension.empty() || name.starts_with("sys/") || name.starts_with("bits/")) return true;
  return extension == ".h" &&
         stems.find(" " + name.substr(0, name.size() - 2) + " ") != std::string_view::npos;
}

}  // namespace

HeaderSearch::HeaderSearch(UploadedCode& code, const ExerciseId& exercise,
                           const std::string& source_path)
    : code_(code) {
  const std::string tail = exercise.part + "/" + last_name(source_path);
  if (has_tail(lower_case(source_path), lower_case(tail))) {
    student_folder_ = source_path.substr(0, source_path.size() - tail.size());
  }
}

HeaderSearch::Match HeaderSearch::find(const IncludeDirective& directive, const std::string& from) {
  const std::vector<std::string> places = places_for(directive, from);
  for (const std::string& path : places) {
    if (const UploadedFile* file = code_.at(path)) {
      return {newest_version(*file), !within_student_folder(path).empty()};
    }
  }
  // With the kit's layout nothing was moved, so the system's header, or none, was found at home.
  const bool settled = is_system_header(directive.name) ? student_folder_ || !directive.quoted
                                                        : student_folder_ && directive.only_asks;
  const UploadedFile* file = settled ? nullptr : nearest_namesake(directive, from, places);
  return {file == nullptr ? nullptr : newest_version(*file)};
}

std::string HeaderSearch::within_student_folder(const std::string& path) const {
  if (!student_folder_ || !path.starts_with(*student_folder_)) return {};
  return path.substr(student_folder_->size());
}

// As handout/cmake/exercises.cmake sets them: beside the file, then student/, then include/.
std::vector<std::string> HeaderSearch::places_for(const IncludeDirective& directive,
                                                  const std::string& from) const {
  std::vector<std::string> places;
  const auto look_beside = [&](const std::string& file) {
    if (auto path = path_beside(file, directive.name)) places.push_back(std::move(*path));
  };
  if (directive.quoted) look_beside(from);
  if (student_folder_) {
    look_beside(*student_folder_ + "file");
    look_beside(*student_folder_ + "../include/file");
  }
  return places;
}

const UploadedFile* HeaderSearch::nearest_namesake(const IncludeDirective& directive,
                                                   const std::string& from,
                                                   const std::vector<std::string>& places) {
  std::vector<std::string> namesakes = code_.named_like(directive.name);
  // No project has this many files of one name, and ranking them for every #include would be slow.
  constexpr std::size_t most_ranked = 50;
  if (namesakes.size() > most_ranked) return nullptr;
  // <ext/hash.h> is no reason to take any hash.h, unless all folders are gone.
  const bool flattened = !student_folder_ && directive.name.find('/') != std::string::npos;
  std::erase_if(namesakes, [&](const std::string& path) {
    const bool fits = directive.quoted || has_tail(lower_case(path), lower_case(directive.name)) ||
                      (flattened && path_beside(from, last_name(directive.name)) == path);
    return path == from || !fits;
  });

  const auto closeness = [&](const std::string& path) {
    const auto place = std::ranges::find(places, lower_case(path), lower_case);
    const auto parting = std::ranges::mismatch(path, from).in1;
    return std::tuple(places.end() - place, has_tail(path, directive.name),
                      std::count(path.begin(), parting, '/'),
                      last_name(path) == last_name(directive.name), ~code_.age_of(path));
  };
  if (namesakes.empty()) return nullptr;
  const auto best = closeness(std::ranges::max(namesakes, {}, closeness));
  const UploadedFile* found = nullptr;
  for (const std::string& path : namesakes) {
    const UploadedFile* file = closeness(path) == best ? code_.at(path) : nullptr;
    if (file == nullptr) continue;
    if (found != nullptr && file->text != found->text) return nullptr;
    if (found == nullptr) found = file;
  }
  return found;
}

// A header that was handed in later by itself replaces the one in an earlier attachment, unless
// there are several that it could replace.
const UploadedFile* HeaderSearch::newest_version(const UploadedFile& file) {
  const std::string name = last_name(file.path);
  const std::size_t age = code_.age_of(file.path);
  if (!code_.listing().paths.contains(name) || code_.age_of(name) >= age) return &file;
  const auto versions = std::ranges::count_if(code_.named_like(name), [&](const std::string& path) {
    return code_.age_of(path) == age && last_name(path) == name;
  });
  const UploadedFile* newer = versions == 1 ? code_.at(name) : nullptr;
  return newer != nullptr ? newer : &file;
}

}  // namespace grader
