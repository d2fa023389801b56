#pragma once

#include <initializer_list>
#include <map>
#include <set>
#include <vector>

#include "support/files.hpp"

namespace grader {

// Texts by their relative paths.
using Sources = std::map<std::string, std::string>;
using Extensions = std::initializer_list<std::string_view>;

// One folder laid over another: a file of the top one replaces the one with the same path below.
class Overlay {
 public:
  // A folder on its own.
  Overlay(fs::path folder) : folders_{std::move(folder)} {}
  // The `hidden` files of the bottom folder, by their whole paths, are as if they were not there.
  Overlay(fs::path top, fs::path bottom, std::set<fs::path> hidden);

  // Where the file is. If there is none, where the top folder would have it.
  fs::path operator/(const fs::path& file) const;
  // That file in each folder that has it, the bottom one first.
  std::vector<fs::path> copies_of(const fs::path& file) const;

  Overlay inside(const fs::path& folder) const;

  // All files under `folder`, or those with these extensions, by their paths from the overlay.
  // Editors' leftovers and build folders are passed over.
  std::map<std::string, fs::path> files(const fs::path& folder, Extensions extensions = {}) const;
  // The same, read as UTF-8 with LF line ends.
  Sources texts(const fs::path& folder, Extensions extensions) const;

 private:
  std::vector<fs::path> folders_;  // the bottom one first
  std::set<fs::path> hidden_;
};

}  // namespace grader
