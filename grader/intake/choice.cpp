#include "intake/choice.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/collector.hpp"
#include "intake/includes.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/provided.hpp"
#include "intake/source_text.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// More than this is a class, not a submission; and each costs a search for its helpers.
constexpr std::size_t max_candidates_compared = 16;

// A file is passed over without complaint when there is one of a higher standing.
enum class Standing { empty, stub, test_suite, duplicate, solution };

Standing standing_of(const ExerciseId& exercise, const SourceFile& file) {
  if (trim(file.text).empty()) return Standing::empty;
  if (is_untouched_stub(exercise, file.text)) return Standing::stub;
  if (file.text.find("\nTEST") != std::string::npos &&
      file.text.find("gtest") != std::string::npos) {
    return Standing::test_suite;
  }
  return is_duplicate_name(file.path) ? Standing::duplicate : Standing::solution;
}

struct Candidates {
  Standing standing = Standing::empty;
  std::vector<const SourceFile*> files = {};
};

Candidates best_candidates(const ExerciseId& exercise, const OwnFiles& files) {
  Candidates best;
  for (const SourceFile* file : files.named_like(exercise.file())) {
    if (provided_original(*file) != nullptr) continue;
    const Standing standing = standing_of(exercise, *file);
    if (standing > best.standing) best = {standing};
    if (standing == best.standing) best.files.push_back(file);
  }
  // Of equal files, the one with the right name needs no note.
  std::stable_partition(best.files.begin(), best.files.end(), [&](const SourceFile* file) {
    return last_name(file->path) == exercise.name + ".cpp";
  });
  return best;
}

bool same_program(const std::vector<SourceFile>& a, const std::vector<SourceFile>& b) {
  return std::ranges::equal(a, b, same_but_for_spacing, &SourceFile::text, &SourceFile::text);
}

// Files that a student may have meant as this exercise: "probing_table_final.cpp", or a header.
std::vector<std::string> near_misses(const ExerciseId& exercise, const UploadedCode& code) {
  const auto letters = [](const std::string& path) {
    std::string name = lower_case(last_name(path));
    std::erase_if(name, [](char letter) { return letter < 'a' || letter > 'z'; });
    return name;
  };
  const std::string wanted = letters(exercise.name);
  const auto is_near = [&](const std::string& path) {
    const std::string name = letters(path);
    return name.find(wanted) != std::string::npos && name.find("test") == std::string::npos;
  };
  std::vector<std::string> paths;
  for (const SourceFile& file : code.files) {
    const bool is_other_work =
        provided_original(file) == nullptr && !is_untouched_stub(exercise, file.text);
    if (is_near(file.path) && is_other_work) paths.push_back(file.path);
  }
  std::ranges::copy_if(code.unread, std::back_inserter(paths), is_near);
  return paths;
}

SourceChoice no_source(const ExerciseId& exercise, const UploadedCode& code) {
  std::string problem = fmt::format("The upload has no file named {}.cpp.", exercise.name);
  if (const auto near = near_misses(exercise, code); !near.empty()) {
    problem +=
        fmt::format(" It has {}: if that is your solution, rename it.", path_list_text(near));
  }
  return {.solution = {.problem = problem}};
}

SourceChoice unusable_source(std::string problem) {
  return {.found = SourceChoice::Found::work, .solution = {.problem = std::move(problem)}};
}

}  // namespace

std::string path_list_text(const std::vector<std::string>& paths) {
  constexpr std::size_t most_named = 4;
  std::string text;
  for (std::size_t i = 0; i < std::min(paths.size(), most_named); ++i) {
    text += i == 0 ? "" : i + 1 == paths.size() ? " and " : ", ";
    text += path_text(paths[i]);
  }
  if (paths.size() > most_named) text += fmt::format(" and {} more", paths.size() - most_named);
  return text;
}

SourceChoice choose_source(const ExerciseId& exercise, const UploadedCode& code,
                           const OwnFiles& files) {
  for (const std::string& path : code.oversized) {
    if (name_key(path) != name_key(exercise.file())) continue;
    return unusable_source(fmt::format("{} is larger than the limit of {} for a source file.",
                                       path_text(path), mebibytes_text(upload_limits.file_bytes)));
  }
  const Candidates candidates = best_candidates(exercise, files);
  if (candidates.files.empty()) return no_source(exercise, code);

  const SourceFile& first = *candidates.files.front();
  if (candidates.standing == Standing::empty) {
    return {.found = SourceChoice::Found::stub,
            .solution = {.problem = path_text(first.path) + " is empty. Was it saved?"}};
  }
  std::vector<SourceFile> program = with_included_files(first, exercise.file(), files);
  std::vector<std::string> rivals = {first.path};
  for (std::size_t i = 1; i < candidates.files.size(); ++i) {
    const SourceFile& other = *candidates.files[i];
    const bool same =
        i < max_candidates_compared
            ? same_program(program, with_included_files(other, exercise.file(), files))
            : other.text == first.text;
    if (!same) rivals.push_back(other.path);
  }
  if (rivals.size() > 1) {
    return unusable_source(fmt::format(
        "The upload has different versions of {}.cpp: {}. Hand in only the one to be graded.",
        exercise.name, path_list_text(rivals)));
  }

  const bool untouched = candidates.standing == Standing::stub;
  SourceChoice choice{.found = untouched ? SourceChoice::Found::stub : SourceChoice::Found::work,
                      .solution = {.files = std::move(program), .untouched = untouched}};
  if (last_name(first.path) != exercise.name + ".cpp") {
    choice.note = fmt::format("{} was graded as {}.cpp.", path_text(first.path), exercise.name);
  } else if (const auto near = untouched ? near_misses(exercise, code) : std::vector<std::string>();
             !near.empty()) {
    choice.note = fmt::format("{} is still the stub. If your solution is in {}, move it there.",
                              path_text(first.path), path_list_text(near));
  }
  return choice;
}

}  // namespace grader
