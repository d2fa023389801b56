#pragma once

#include <map>
#include <set>

#include "intake/nested_walk.hpp"
#include "support/installation.hpp"

namespace grader {

// What one walk shows of an upload, without its clutter.
struct UploadListing {
  std::set<std::string> paths;               // of files, and of links to them
  std::map<std::string, std::string> links;  // to the file that each stands for
  // Code that was read on the way, to spare another walk. The exercises' files come first.
  std::map<std::string, std::string> bytes;
  std::set<std::string> build_trees;  // build folders of any name, each with its last slash

  // Sentences for the student.
  std::set<std::string> ignored;  // links and special files
  std::set<std::string> gaps;     // what could not be looked into, and may hold a solution
  std::vector<std::string> empty_folders;
  bool has_archives = false;

  bool is_in_build_tree(const std::string& path) const;
};

UploadListing list_upload(NestedWalk& walk, const std::vector<ExerciseId>& exercises);

}  // namespace grader
