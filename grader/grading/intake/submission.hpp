#pragma once

#include <map>
#include <string>
#include <vector>

#include "intake/archive.hpp"
#include "support/installation.hpp"

namespace grader {

struct SourceFile {
  std::string path;  // relative, without "." or ".."
  std::string text;  // UTF-8 with LF line ends
};

// What was handed in for one exercise.
struct Solution {
  // The file to compile, then those of the student's own files that it includes, directly or not.
  // Each is at a path where its #include finds it. Empty if there is nothing to compile.
  std::vector<SourceFile> files;
  // Why `files` is empty, in words for the student: no such file, or two candidates.
  std::string problem;
  // The file is the stub that was handed out.
  bool untouched = false;
};

// An upload, read whole into memory, so that nothing later follows a path that a student chose.
struct Submission {
  std::map<std::string, Solution> solutions;  // by exercise name, one for each that was asked for
  std::vector<std::string> notes;             // for the student: what was ignored or renamed
};

// Reads a folder, an archive or a single source file. Throws InputError if the upload does not
// exist, cannot be read, is past a limit, or holds none of the exercises.
Submission read_submission(const fs::path& upload, const std::vector<ExerciseId>& exercises);

// The same for files that are already in memory, archives among them. Errors call them `name`.
Submission read_submission(const std::string& name, const std::vector<FileEntry>& files,
                           const std::vector<ExerciseId>& exercises);

// One of the files, archives or folders that a student handed in together, or one after another.
struct Attachment {
  fs::path location;
  std::string name;     // as the student called it
  std::size_t age = 0;  // 0 is the newest. Equal where the order is not known.
};

// The same for attachments that make one attempt: each exercise comes from the newest that has
// work on it, and a header may be in another. One that cannot be read is left out, with a note.
Submission read_attempt(const std::string& name, std::vector<Attachment> attachments,
                        const std::vector<ExerciseId>& exercises);

}  // namespace grader
