#pragma once

#include <set>
#include <string>
#include <vector>

#include "intake/submission.hpp"

// The graded sources, laid out for the tools that look for copied work. Nothing is compared here,
// and nothing is sent anywhere.
namespace grader {

// What a student wrote, with no folders: each exercise's file under its proper name, and each of
// their own headers once. Untouched stubs are left out.
std::vector<SourceFile> written_sources(const Submission& submission);

// For a worker to hand them to the process that writes.
std::string packed_sources(const std::vector<SourceFile>& sources);
std::vector<SourceFile> unpacked_sources(const std::string& packed);

//   students/NAME/  one folder for each submission, so one for a group
//   base/           the stubs, which the tools discount
//   dolos/          the same with one file for each, as Dolos compares files, and its info.csv
//   commands.txt    how to run JPlag, Dolos and MOSS on these
class SimilarityFolder {
 public:
  explicit SimilarityFolder(fs::path root) : root_(std::move(root)) {}

  // False if a folder of that name is there, and hashlab did not make it. Nothing is then written.
  bool is_ours() const;

  // Replaces what was there under that name, which must be safe in a path.
  void write(const std::string& name, const std::vector<SourceFile>& sources) const;

  // Removes the other submissions, writes the rest of the folder, and gives what to tell the staff.
  std::string finish(const std::set<std::string>& names,
                     const std::vector<ExerciseId>& exercises) const;

 private:
  void claim() const;

  fs::path root_;
};

}  // namespace grader
