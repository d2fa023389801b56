#include "intake/includes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/header_search.hpp"
#include "intake/paths.hpp"
#include "intake/provided.hpp"
#include "intake/source_text.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Past these, directives are left for the compiler to complain of.
constexpr int max_includes_followed = 20'000;
constexpr std::size_t max_files_included = 1000;

// The paths are written to disk for the compiler, so they hold nothing that a student could use
// to make that fail.
bool is_plain_path_byte(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
         (byte >= '0' && byte <= '9') || byte == '_' || byte == '-' || byte == '.' || byte == '/';
}

// So a header that cannot be used costs marks only if the compiler comes to it.
std::string error_directive(std::string problem) {
  std::ranges::replace_if(
      problem, [](char byte) { return byte == '"' || byte == '\\'; }, '_');
  return "#error \"" + problem + "\"\n";
}

// macOS and Windows ignore case in file names, so <Math.h> works there.
std::optional<std::string> standard_spelling(const IncludeDirective& directive) {
  const std::string name = lower_case(directive.name);
  if (directive.quoted || name == directive.name || name.find('/') != std::string::npos) return {};
  return "<" + name + ">";
}

class IncludeFollower {
 public:
  IncludeFollower(const UploadedFile& source, const ExerciseId& exercise, UploadedCode& code)
      : exercise_(exercise),
        search_(code, exercise, source.path),
        placed_{{&source, exercise.file()}} {}

  OwnProgram follow() && {
    OwnProgram program;
    while (program.files.size() < placed_.size()) {
      const Placed next = placed_[program.files.size()];
      const UploadedFile& file = *next.file;
      if (file.flaw == UploadedFile::Flaw::unreadable) program.unreadable = file.problem;
      program.files.push_back(
          {next.path, file.problem.empty() ? redirected(next) : error_directive(file.problem)});
      program.origins.push_back(file.path);
    }
    return program;
  }

 private:
  struct Placed {
    const UploadedFile* file;
    std::string path;
  };

  std::string redirected(const Placed& from) {
    const std::string& text = from.file->text;
    std::string result;
    std::size_t copied = 0;
    for (const IncludeDirective& directive : include_directives(text)) {
      if (++followed_ > max_includes_followed || placed_.size() > max_files_included) break;
      const std::optional<std::string> target = target_of(directive, from);
      if (!target) continue;
      result.append(text, copied, directive.start - copied).append(*target);
      copied = directive.start + directive.length;
    }
    return result.append(text, copied);
  }

  // What to write after #include; nothing to leave the directive alone.
  std::optional<std::string> target_of(const IncludeDirective& directive, const Placed& from) {
    if (const auto header = provided_header(directive.name)) return "<" + *header + ">";
    const auto [file, as_in_kit] = search_.find(directive, from.file->path);
    if (file == nullptr) return standard_spelling(directive);
    if (const SourceFile* original = provided_original(*file)) {
      const auto header = provided_header(original->path);
      if (!as_in_kit || (header && stands_for(*file, *original))) {
        return header ? std::optional("<" + *header + ">") : std::nullopt;
      }
    }
    // With the kit's layout, a file is kept out of places where it was not, and so cannot answer a
    // __has_include that fails at home.
    const std::string wished = as_in_kit ? search_.within_student_folder(file->path)
                               : search_.has_kit_layout()
                                   ? ""
                                   : path_beside(from.path, directive.name).value_or("");
    const fs::path path = place(*file, wished);
    return '"' + path.lexically_relative(fs::path(from.path).parent_path()).string() + '"';
  }

  // A changed copy is the student's own header, as it is in the kit, unless it would clash with the
  // original that the exercise's header brings in.
  bool stands_for(const SourceFile& copy, const SourceFile& original) const {
    return same_but_for_spacing(copy.text, original.text) ||
           (copy.text.find("namespace hashlab") != std::string::npos &&
            comes_with_exercise(exercise_, original));
  }

  std::string place(const UploadedFile& file, std::string path) {
    const auto known = std::ranges::find(placed_, &file, &Placed::file);
    if (known != placed_.end()) return known->path;
    if (!is_free(path)) {
      std::string name = last_name(file.path).substr(0, 60);
      std::ranges::replace_if(name, std::not_fn(is_plain_path_byte), '_');
      path = fmt::format("{}{}/{}", spare_folder, placed_.size(), name);
    }
    placed_.push_back({&file, path});
    return path;
  }

  bool is_free(const std::string& path) const {
    // Under hashlab/, a file could stand in for a provided header.
    return !path.empty() && path.size() < 200 && std::ranges::all_of(path, is_plain_path_byte) &&
           !path.starts_with(spare_folder) && !path.starts_with("hashlab/") &&
           std::ranges::none_of(placed_, [&](const Placed& other) {
             return other.path == path || other.path.starts_with(path + "/") ||
                    path.starts_with(other.path + "/");
           });
  }

  static constexpr std::string_view spare_folder = "helper-";

  const ExerciseId& exercise_;
  HeaderSearch search_;
  std::vector<Placed> placed_;
  int followed_ = 0;
};

}  // namespace

OwnProgram with_included_files(const UploadedFile& source, const ExerciseId& exercise,
                               UploadedCode& code) {
  return IncludeFollower(source, exercise, code).follow();
}

}  // namespace grader
