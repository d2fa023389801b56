#include "intake/choice.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "intake/directives.hpp"
#include "intake/includes.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/placing.hpp"
#include "intake/provided.hpp"
#include "intake/source_text.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// More than this is a class, not a submission; and each costs a search for its helpers.
constexpr std::size_t max_candidates_compared = 16;

// From worst to best. A file is ignored, with no note, if there is a better one.
enum class Standing { empty, stub, test_suite, lfs_pointer, duplicate, solution };

Standing standing_of(const ExerciseId& exercise, const UploadedFile& file) {
  if (file.flaw == UploadedFile::Flaw::lfs_pointer) return Standing::lfs_pointer;
  if (file.problem.empty() && trim(file.text).empty()) return Standing::empty;
  if (is_untouched_stub(exercise, file.text)) return Standing::stub;
  if (file.text.find("\nTEST") != std::string::npos &&
      file.text.find("gtest") != std::string::npos) {
    return Standing::test_suite;
  }
  return is_duplicate_name(file.path) ? Standing::duplicate : Standing::solution;
}

struct Candidates {
  Standing standing = Standing::empty;
  std::vector<const UploadedFile*> files = {};
  // Of the same standing, but older or out of place.
  std::vector<const UploadedFile*> passed_over = {};
};

Candidates best_candidates(const ExerciseId& exercise, UploadedCode& code) {
  Candidates best;
  for (const std::string& path : code.named_like(exercise.file())) {
    const UploadedFile* file = code.at(path);
    if (file == nullptr || provided_original(*file) != nullptr) continue;
    const Standing standing = standing_of(exercise, *file);
    if (standing > best.standing) best = {standing};
    if (standing == best.standing) best.files.push_back(file);
  }
  if (best.files.empty()) return best;

  const auto pass_over = [&](const auto& loses) {
    std::ranges::copy_if(best.files, std::back_inserter(best.passed_over), loses);
    std::erase_if(best.files, loses);
  };
  const auto claim = [&](const UploadedFile* file) {
    return std::tuple(-backup_folders_in(file->path), ~code.age_of(file->path),
                      likeness_to_kit(exercise, file->path), file->problem.empty());
  };
  const auto strongest = claim(std::ranges::max(best.files, {}, claim));
  pass_over([&](const UploadedFile* file) { return claim(file) < strongest; });
  const UploadedFile* outermost =
      std::ranges::min(best.files, {}, [](const UploadedFile* file) { return file->path.size(); });
  pass_over([&](const UploadedFile* file) {
    return is_in_nested_copy(exercise, file->path, outermost->path);
  });
  // Of equal files, the one with the right name needs no note.
  std::stable_partition(best.files.begin(), best.files.end(), [&](const UploadedFile* file) {
    return last_name(file->path) == exercise.name + ".cpp";
  });
  return best;
}

bool same_program(const OwnProgram& a, const OwnProgram& b) {
  // Two copies of one program may reach their headers by other ways.
  const auto without_header_names = [](const SourceFile& file) {
    std::string text;
    std::size_t copied = 0;
    for (const IncludeDirective& directive : include_directives(file.text)) {
      text.append(file.text, copied, directive.start - copied).append(last_name(directive.name));
      copied = directive.start + directive.length;
    }
    return text.append(file.text, copied);
  };
  return std::ranges::equal(a.files, b.files, same_but_for_spacing, without_header_names,
                            without_header_names);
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
  for (const std::string& path : code.listing().paths) {
    if (!is_near(path)) continue;
    const std::optional<SourceFile> file = code.glance_at(path);
    if (file && (provided_original(*file) != nullptr || is_untouched_stub(exercise, file->text)))
      continue;
    paths.push_back(path);
  }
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

// The first file, and those as well placed that differ from it.
std::vector<std::string> rival_versions(const ExerciseId& exercise, const Candidates& candidates,
                                        const OwnProgram& first, UploadedCode& code) {
  std::vector<std::string> rivals = {candidates.files.front()->path};
  for (std::size_t i = 1; i < candidates.files.size(); ++i) {
    const UploadedFile& other = *candidates.files[i];
    const bool same = i < max_candidates_compared
                          ? same_program(first, with_included_files(other, exercise, code))
                          : other.text == candidates.files.front()->text;
    if (!same) rivals.push_back(other.path);
  }
  return rivals;
}

std::string note_on_choice(const ExerciseId& exercise, const Candidates& candidates,
                           const UploadedCode& code) {
  const UploadedFile& taken = *candidates.files.front();
  std::vector<std::string> others;
  for (const UploadedFile* file : candidates.passed_over) {
    if (!same_but_for_spacing(file->text, taken.text)) others.push_back(file->path);
  }
  if (!others.empty()) {
    return fmt::format("There are several versions of {}.cpp. {} was graded, and not {}.",
                       exercise.name, path_text(taken.path), path_list_text(others));
  }
  if (last_name(taken.path) != exercise.name + ".cpp") {
    return fmt::format("{} was graded as {}.cpp.", path_text(taken.path), exercise.name);
  }
  if (candidates.standing != Standing::stub) return {};
  const std::vector<std::string> near = near_misses(exercise, code);
  if (near.empty()) return {};
  return fmt::format("{} is still the stub. If your solution is in {}, move it there.",
                     path_text(taken.path), path_list_text(near));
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

SourceChoice choose_source(const ExerciseId& exercise, UploadedCode& code) {
  const Candidates candidates = best_candidates(exercise, code);
  if (candidates.files.empty()) return no_source(exercise, code);

  const UploadedFile& first = *candidates.files.front();
  if (candidates.standing == Standing::empty) {
    return {.found = SourceChoice::Found::stub,
            .solution = {.problem = path_text(first.path) + " is empty. Was it saved?"}};
  }
  if (first.flaw != UploadedFile::Flaw::none) {
    SourceChoice choice = unusable_source(first.problem);
    if (first.flaw == UploadedFile::Flaw::unreadable) choice.unreadable = first.problem;
    return choice;
  }
  OwnProgram program = with_included_files(first, exercise, code);
  if (const auto rivals = rival_versions(exercise, candidates, program, code); rivals.size() > 1) {
    return unusable_source(fmt::format(
        "The upload has different versions of {}.cpp: {}. Hand in only the one to be graded.",
        exercise.name, path_list_text(rivals)));
  }
  const bool untouched = candidates.standing == Standing::stub;
  return {.found = untouched ? SourceChoice::Found::stub : SourceChoice::Found::work,
          .solution = {.files = std::move(program.files), .untouched = untouched},
          .note = note_on_choice(exercise, candidates, code),
          .origins = std::move(program.origins),
          .unreadable = std::move(program.unreadable)};
}

}  // namespace grader
