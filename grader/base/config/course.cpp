#include "config/course.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/digest.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "syntax/tokens.hpp"

namespace grader {
namespace {

fs::path header_path(const ExerciseId& id) { return public_header_path(id.header()); }

void sort_by_file(std::vector<ExerciseId>& exercises) {
  std::ranges::sort(exercises, {}, &ExerciseId::file);
}

// Someone who works in student/ may have added files there, or renamed some.
std::vector<ExerciseId> built_in_exercises() {
  std::vector<ExerciseId> exercises;
  for (const char* top : {"reference", "student"}) {
    std::error_code unreadable;
    for (const fs::directory_entry& part : fs::directory_iterator(data_dir() / top, unreadable)) {
      if (!part.is_directory()) continue;
      for (const fs::path& file : fs::directory_iterator(part, unreadable)) {
        const ExerciseId id{part.path().filename(), file.stem()};
        const bool has_header = fs::exists(data_dir() / header_path(id));
        if (file.extension() != ".cpp" || !has_header) continue;
        if (std::ranges::count(exercises, id) == 0) exercises.push_back(id);
      }
    }
  }
  if (exercises.empty()) {
    throw GraderFault("this copy of hashlab is incomplete: no exercise in " + data_dir().string());
  }
  sort_by_file(exercises);
  return exercises;
}

// A name becomes part of check ids, of C++ names and of the kit's targets.
bool is_plain_name(const std::string& name) {
  return !name.empty() && name[0] >= 'a' && name[0] <= 'z' &&
         name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
}

ExerciseId exercise_solved_by(const fs::path& folder, const fs::path& reference) {
  ExerciseId id{reference.parent_path().filename(), reference.stem()};
  if (reference != "reference/" + id.file() || !is_plain_name(id.part) || !is_plain_name(id.name)) {
    throw InputError(fmt::format(
        "{}: a solution's path must be reference/PART/NAME.cpp, where both names start with a "
        "letter and hold only a-z, 0-9 and _",
        (folder / reference).string()));
  }
  return id;
}

[[noreturn]] void refuse_headerless(const fs::path& folder, const ExerciseId& id,
                                    const Sources& sources) {
  std::vector<std::string> unsolved;
  for (const auto& [path, text] : sources) {
    const ExerciseId other{fs::path(path).parent_path().filename(), fs::path(path).stem()};
    if (path == header_path(other) && !sources.contains("reference/" + other.file())) {
      unsolved.push_back("reference/" + other.file());
    }
  }
  const std::string path = "reference/" + id.file();
  throw InputError(
      fmt::format("{} has no header: {}write {}", (folder / path).string(),
                  unsolved.empty() ? "" : "rename it to " + nearest(path, unsolved) + ", or ",
                  header_path(id).string()));
}

std::optional<Course>& chosen_course() {
  static std::optional<Course> chosen;
  return chosen;
}

}  // namespace

Course::Course(std::optional<fs::path> folder)
    : folder_(std::move(folder)), files_(data_dir()), exercises_(built_in_exercises()) {
  if (folder_) open_folder();
}

void Course::open_folder() {
  const fs::path& folder = *folder_;
  for (const char* top : {"handout/include", "handout/src", "handout/tests", "reference",
                          "grader/checks", "grader/bridges"}) {
    sources_.merge(Overlay(folder).texts(
        top, {".cpp", ".hpp", ".h", ".hh", ".inc", ".ipp", ".tpp", ".def", ".cc", ".cxx"}));
  }
  std::vector<std::string_view> parts;
  for (const auto& [path, text] : sources_) parts.insert(parts.end(), {path, text});
  digest_ = grader::digest(parts);

  const auto has_own_interface = [&](const ExerciseId& id) {
    const auto header = sources_.find(header_path(id));
    return header != sources_.end() &&
           (std::ranges::count(exercises_, id) == 0 ||
            !have_same_tokens(header->second, read_text(data_dir() / header->first)));
  };
  for (const auto& [path, text] : sources_) {
    if (!path.starts_with("reference/") || !path.ends_with(".cpp")) continue;
    const ExerciseId id = exercise_solved_by(folder, path);
    if (const auto twin = std::ranges::find(own_, id.name, &ExerciseId::name); twin != own_.end()) {
      throw InputError(fmt::format("{}: the part {} has an exercise of this name too; rename one",
                                   (folder / path).string(), twin->part));
    }
    if (has_own_interface(id)) {
      own_.push_back(id);
    } else if (std::ranges::count(exercises_, id) == 0) {
      refuse_headerless(folder, id, sources_);
    }
  }

  const auto is_replaced = [&](const ExerciseId& id) {
    return std::ranges::count(own_, id.name, &ExerciseId::name) > 0;
  };
  std::set<fs::path> hidden;
  for (const char* top : {"handout", "reference", "student", "grader/checks", "grader/bridges",
                          "grader/mutants", "grader/variants"}) {
    for (const auto& [name, path] : Overlay(data_dir()).files(top)) {
      const std::optional<ExerciseId> owner = owner_of(name, exercises_);
      if (owner && is_replaced(*owner)) hidden.insert(path);
    }
  }
  files_ = Overlay(folder, data_dir(), std::move(hidden));
  std::erase_if(exercises_, is_replaced);
  exercises_.insert(exercises_.end(), own_.begin(), own_.end());
  sort_by_file(exercises_);
}

bool Course::owns(const ExerciseId& exercise) const {
  return std::ranges::count(own_, exercise) > 0;
}

bool Course::has_built_in(const fs::path& file) const {
  return std::ranges::count(files_.copies_of(file), data_dir() / file) > 0;
}

bool Course::uses_built_in(const fs::path& file) const {
  return files_ / file == data_dir() / file;
}

const Course& course() {
  if (!chosen_course()) chosen_course().emplace();
  return *chosen_course();
}

void use_course(Course chosen) { chosen_course() = std::move(chosen); }

const std::vector<ExerciseId>& known_exercises() { return course().exercises(); }

std::string public_header_path(const std::string& header) {
  return "handout/include/hashlab/" + header;
}

std::optional<ExerciseId> owner_of(const fs::path& file, const std::vector<ExerciseId>& exercises) {
  const std::string name = file.filename();
  const std::string stem = name.substr(0, name.find('.')) + '_';
  std::optional<ExerciseId> owner;
  for (const ExerciseId& exercise : exercises) {
    if (!stem.starts_with(exercise.name + '_')) continue;
    if (!owner || exercise.name.size() > owner->name.size()) owner = exercise;
  }
  return owner;
}

bool have_same_tokens(const std::string& one, const std::string& other) {
  const CodeTokens ours(one);
  const CodeTokens theirs(other);
  for (std::size_t at = 0; at < std::max(ours.size(), theirs.size()); ++at) {
    if (ours[at].text != theirs[at].text) return false;
  }
  return true;
}

}  // namespace grader
