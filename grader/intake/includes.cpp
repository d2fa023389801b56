#include "intake/includes.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/paths.hpp"
#include "intake/provided.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Past this, directives are left for the compiler to complain of.
constexpr int max_includes_followed = 500;

struct IncludeDirective {
  std::size_t start = 0;  // of the name with its quotes or brackets
  std::size_t length = 0;
  std::string name;  // with '/' for '\'
  bool quoted = false;
};

std::optional<IncludeDirective> parse_include(const std::string& line) {
  std::size_t at = 0;
  for (const std::string_view word : {"#", "include"}) {
    at = line.find_first_not_of(" \t", at);
    if (at == std::string::npos || line.compare(at, word.size(), word) != 0) return std::nullopt;
    at += word.size();
  }
  at = line.find_first_not_of(" \t", at);
  if (at == std::string::npos || (line[at] != '"' && line[at] != '<')) return std::nullopt;
  const bool quoted = line[at] == '"';
  const std::size_t end = line.find(quoted ? '"' : '>', at + 1);
  if (end == std::string::npos || end - at > 1000) return std::nullopt;
  std::string name = line.substr(at + 1, end - at - 1);
  std::ranges::replace(name, '\\', '/');
  return IncludeDirective{at, end + 1 - at, name, quoted};
}

// The paths are written to disk for the compiler, so they hold nothing that a student could use
// to make that fail.
bool is_plain_path_byte(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
         (byte >= '0' && byte <= '9') || byte == '_' || byte == '-' || byte == '.' || byte == '/';
}

class IncludeFollower {
 public:
  explicit IncludeFollower(const OwnFiles& files) : files_(files) {}

  std::vector<SourceFile> follow(const SourceFile& source, const std::string& path) {
    placed_ = {{&source, path}};
    std::vector<SourceFile> result;
    while (result.size() < placed_.size()) {
      const Placed next = placed_[result.size()];
      std::string text;
      for (std::string& line : split_lines(next.file->text)) {
        redirect(line, next);
        text.append(line).append("\n");
      }
      result.push_back({next.path, std::move(text)});
    }
    return result;
  }

 private:
  struct Placed {
    const SourceFile* file;
    std::string path;
  };

  void redirect(std::string& line, const Placed& from) {
    const std::optional<IncludeDirective> directive = parse_include(line);
    if (!directive || ++followed_ > max_includes_followed) return;
    if (const std::optional<std::string> target = target_of(*directive, from)) {
      line.replace(directive->start, directive->length, *target);
    }
  }

  // What to write after #include; nothing to leave the directive alone.
  std::optional<std::string> target_of(const IncludeDirective& directive, const Placed& from) {
    if (const auto header = provided_header(directive.name)) return "<" + *header + ">";
    // <math.h> is the system's, even if the student has a file of that name.
    if (!directive.quoted && extension_of(directive.name) != ".hpp") return std::nullopt;
    const SourceFile* file = files_.included_by(*from.file, directive.name);
    if (file == nullptr) return std::nullopt;
    if (const SourceFile* original = provided_original(*file)) {
      const auto header = provided_header(original->path);
      return header ? std::optional("<" + *header + ">") : std::nullopt;
    }
    if (!directive.quoted && !has_tail(file->path, directive.name)) return std::nullopt;
    const fs::path path = place(*file, path_beside(from.path, directive.name).value_or(""));
    return '"' + path.lexically_relative(fs::path(from.path).parent_path()).string() + '"';
  }

  std::string place(const SourceFile& file, std::string path) {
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

  const OwnFiles& files_;
  std::vector<Placed> placed_;
  int followed_ = 0;
};

}  // namespace

std::vector<SourceFile> with_included_files(const SourceFile& source, const std::string& path,
                                            const OwnFiles& files) {
  return IncludeFollower(files).follow(source, path);
}

}  // namespace grader
