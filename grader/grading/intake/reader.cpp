#include "intake/reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/choice.hpp"
#include "intake/limits.hpp"
#include "intake/paths.hpp"
#include "intake/provided.hpp"
#include "intake/source_text.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

std::vector<std::string> first_few(const std::set<std::string>& sentences) {
  constexpr std::size_t most = 5;
  std::vector<std::string> few;
  std::copy_n(sentences.begin(), std::min(sentences.size(), most), std::back_inserter(few));
  if (sentences.size() > most)
    few.push_back(fmt::format("So were {} more.", sentences.size() - most));
  return few;
}

// Reads an upload from the outside in. An archive in it is opened only while some exercise has no
// work, or only work from an older attachment. So an old zip that lies beside the sources never
// competes with them.
class SubmissionReader {
 public:
  SubmissionReader(const UploadSource& source, const std::vector<ExerciseId>& exercises)
      : source_(source), exercises_(exercises) {}

  Submission read() && {
    for (int nesting = 0; read_layer(nesting);) ++nesting;
    if (!found_any()) refuse_as_empty();

    Submission submission;
    for (const ExerciseId& exercise : exercises_) {
      SourceChoice& choice = choices_[exercise.name];
      // That is no fault of the code, so it must not become a 0.
      if (!choice.unreadable.empty()) throw InputError(choice.unreadable);
      if (choice.found == SourceChoice::Found::nothing) choice.solution.problem += gaps_text();
      submission.solutions[exercise.name] = std::move(choice.solution);
      if (!choice.note.empty()) submission.notes.push_back(choice.note);
    }
    std::ranges::move(notes_, std::back_inserter(submission.notes));
    std::ranges::move(first_few(gaps_), std::back_inserter(submission.notes));
    return submission;
  }

 private:
  // Says whether the archives in it are worth opening.
  bool read_layer(int nesting) {
    try {
      UploadedCode code(source_, nesting, exercises_);
      take(code, nesting > 0);
      const bool all_newest =
          std::ranges::all_of(ages_, [](const auto& age) { return age.second == 0; });
      if (!code.listing().has_archives ||
          (least_found() == SourceChoice::Found::work && all_newest))
        return false;
      if (nesting < upload_limits.archive_nesting) return true;
      throw InputError(fmt::format("{} has archives nested deeper than the limit of {}",
                                   path_text(source_.name), upload_limits.archive_nesting));
    } catch (const InputError& error) {
      if (nesting == 0 || !found_any()) throw;
      gaps_.insert(std::string("An archive in the upload was ignored: ") + error.what());
      return false;
    }
  }

  void take(UploadedCode& code, bool from_archive) {
    const bool mixes_sources = from_archive && found_any();
    bool used = !from_archive || !found_any();
    std::set<std::string> compiled;
    for (const ExerciseId& exercise : exercises_) {
      SourceChoice choice = choose_source(exercise, code);
      const auto known = choices_.find(exercise.name);
      const std::size_t age = choice.origins.empty() ? 0 : code.age_of(choice.origins.front());
      const bool is_newer_work = !choice.origins.empty() &&
                                 choice.found == SourceChoice::Found::work &&
                                 age < ages_[exercise.name];
      if (known != choices_.end() && known->second.found >= choice.found && !is_newer_work)
        continue;
      ages_[exercise.name] = age;
      if (mixes_sources && choice.note.empty() && !choice.solution.files.empty()) {
        choice.note = exercise.name + ".cpp was taken from an archive in the upload.";
      }
      compiled.insert(choice.origins.begin(), choice.origins.end());
      choices_[exercise.name] = std::move(choice);
      used = true;
    }
    const UploadListing& listing = code.listing();
    if (used) {
      note_changes_to_provided_files(code, compiled);
      std::ranges::move(first_few(listing.ignored), std::back_inserter(notes_));
    }
    gaps_.insert(listing.gaps.begin(), listing.gaps.end());
    if (!from_archive) empty_folders_ = listing.empty_folders;
    if (!found_any()) seen_.insert(seen_.end(), listing.paths.begin(), listing.paths.end());
  }

  void note_changes_to_provided_files(const UploadedCode& code,
                                      const std::set<std::string>& compiled) {
    std::vector<std::string> changed;
    for (const auto& [path, bytes] : code.listing().bytes) {
      if (compiled.contains(path) || !code.listing().paths.contains(path)) continue;
      const SourceFile file{path, source_text(bytes)};
      const SourceFile* original = provided_original(file);
      if (original != nullptr && !same_but_for_spacing(original->text, file.text)) {
        changed.push_back(path);
      }
    }
    if (changed.empty()) return;
    notes_.push_back(fmt::format(
        "Your changes to {} were ignored: the grader uses its own copy of each provided file.",
        path_list_text(changed)));
  }

  // Where a file that was not found may be.
  std::string gaps_text() const {
    std::string text;
    for (const std::string& gap : first_few(gaps_)) text.append(" ").append(gap);
    return text;
  }

  bool found_any() const {
    return std::ranges::any_of(choices_, [](const auto& choice) {
      return choice.second.found != SourceChoice::Found::nothing;
    });
  }

  SourceChoice::Found least_found() const {
    auto least = SourceChoice::Found::work;
    for (const auto& [exercise, choice] : choices_) least = std::min(least, choice.found);
    return least;
  }

  [[noreturn]] void refuse_as_empty() const {
    std::string message =
        path_text(source_.name) + " holds no submission: no file is named after an exercise";
    if (!exercises_.empty()) message += ", as " + exercises_.front().name + ".cpp is";
    if (!seen_.empty()) message += ". It has " + path_list_text(seen_);
    if (seen_.empty() && gaps_.empty())
      message += ". It has no files outside build/ and hidden folders";
    message += "." + gaps_text();
    // A repository that was added inside another becomes a submodule that no file lists.
    if (!empty_folders_.empty()) {
      message += " There is nothing in " + path_list_text(empty_folders_) +
                 ", as happens to a git submodule or a repository inside another.";
    }
    for (const std::string& note : notes_) message.append(" ").append(note);
    throw InputError(message);
  }

  const UploadSource& source_;
  const std::vector<ExerciseId>& exercises_;
  std::map<std::string, SourceChoice> choices_;
  std::map<std::string, std::size_t> ages_;  // of the attachment that each choice is from
  std::vector<std::string> notes_;
  std::set<std::string> gaps_;
  std::vector<std::string> empty_folders_;
  std::vector<std::string> seen_;
};

}  // namespace

Submission read_source(const UploadSource& source, const std::vector<ExerciseId>& exercises) {
  return SubmissionReader(source, exercises).read();
}

}  // namespace grader
