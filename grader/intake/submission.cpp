#include "intake/submission.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "intake/choice.hpp"
#include "intake/names.hpp"
#include "intake/paths.hpp"
#include "intake/provided.hpp"
#include "intake/source_text.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

constexpr std::size_t max_notes_on_ignored_files = 5;

// Reads an upload from the outside in. An archive in it is opened only while some exercise has no
// work, so an old zip that lies beside the sources never competes with them.
class SubmissionReader {
 public:
  SubmissionReader(const std::string& name, const std::vector<ExerciseId>& exercises)
      : name_(name), exercises_(exercises) {}

  Submission read(const UploadWalk& walk) && {
    for (int nesting = 0; nesting <= max_archive_nesting; ++nesting) {
      try {
        const UploadedCode code = read_code(name_, walk, nesting);
        take(code, nesting > 0);
        if (!code.has_archives || least_found() == SourceChoice::Found::work) break;
        if (nesting == max_archive_nesting) {
          throw InputError(fmt::format("{} has archives nested deeper than the limit of {}",
                                       path_text(name_), max_archive_nesting));
        }
      } catch (const InputError& error) {
        if (!found_any()) throw;
        notes_.push_back(std::string("An archive in the upload was ignored: ") + error.what());
        break;
      }
    }
    if (!found_any()) refuse_as_empty();

    Submission submission;
    for (const ExerciseId& exercise : exercises_) {
      SourceChoice& choice = choices_[exercise.name];
      submission.solutions[exercise.name] = std::move(choice.solution);
      if (!choice.note.empty()) submission.notes.push_back(choice.note);
    }
    submission.notes.insert(submission.notes.end(), notes_.begin(), notes_.end());
    return submission;
  }

 private:
  void take(const UploadedCode& code, bool from_archive) {
    const bool mixes_sources = from_archive && found_any();
    const OwnFiles files(code.files);
    bool used = !from_archive || !found_any();
    for (const ExerciseId& exercise : exercises_) {
      SourceChoice choice = choose_source(exercise, code, files);
      const auto known = choices_.find(exercise.name);
      if (known != choices_.end() && known->second.found >= choice.found) continue;
      if (mixes_sources && choice.note.empty() && !choice.solution.files.empty()) {
        choice.note = exercise.name + ".cpp was taken from an archive in the upload.";
      }
      choices_[exercise.name] = std::move(choice);
      used = true;
    }
    if (used) note_what_was_ignored(code);
    for (const SourceFile& file : code.files) seen_.push_back(file.path);
    seen_.insert(seen_.end(), code.unread.begin(), code.unread.end());
  }

  void note_what_was_ignored(const UploadedCode& code) {
    std::vector<std::string> changed;
    for (const SourceFile& file : code.files) {
      const SourceFile* original = provided_original(file);
      if (original != nullptr && !same_but_for_spacing(original->text, file.text)) {
        changed.push_back(file.path);
      }
    }
    if (!changed.empty()) {
      notes_.push_back(fmt::format(
          "Your changes to {} were ignored: the grader uses its own copy of each provided file.",
          path_list_text(changed)));
    }
    for (std::size_t i = 0; i < std::min(code.ignored.size(), max_notes_on_ignored_files); ++i) {
      notes_.push_back(code.ignored[i]);
    }
    if (code.ignored.size() > max_notes_on_ignored_files) {
      notes_.push_back(
          fmt::format("So were {} more.", code.ignored.size() - max_notes_on_ignored_files));
    }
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
        path_text(name_) + " holds no submission: no file is named after an exercise";
    if (!exercises_.empty()) message += ", as " + exercises_.front().name + ".cpp is";
    message += seen_.empty() ? ". It has no files outside build/ and hidden folders."
                             : ". It has " + path_list_text(seen_) + ".";
    for (const std::string& note : notes_) message.append(" ").append(note);
    throw InputError(message);
  }

  const std::string& name_;
  const std::vector<ExerciseId>& exercises_;
  std::map<std::string, SourceChoice> choices_;
  std::vector<std::string> notes_;
  std::vector<std::string> seen_;
};

}  // namespace

Submission read_submission(const fs::path& upload, const std::vector<ExerciseId>& exercises) {
  const std::string name = upload;
  std::error_code error;
  const fs::file_status status = fs::status(upload, error);
  if (status.type() == fs::file_type::not_found)
    throw InputError(path_text(name) + " does not exist");
  if (error) throw InputError("cannot read " + path_text(name) + ": " + error.message());
  if (!fs::is_directory(status) && !fs::is_regular_file(status)) {
    throw InputError(path_text(name) + " is not a folder, an archive or a source file");
  }
  // Downloads lose their extensions, so whatever is not code gets its chance as an archive.
  const auto walk = fs::is_directory(status) ? walk_folder
                    : is_code_name(name)     ? walk_one_file
                                             : walk_archive_file;
  return SubmissionReader(name, exercises).read([&](const Visitors& visitors) {
    walk(upload, visitors);
  });
}

Submission read_submission(const std::string& name, const std::vector<FileEntry>& files,
                           const std::vector<ExerciseId>& exercises) {
  return SubmissionReader(name, exercises).read([&](const Visitors& visitors) {
    walk_entries(files, visitors);
  });
}

}  // namespace grader
