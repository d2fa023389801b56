#pragma once

#include <gtest/gtest.h>

#include <hashlab/table.hpp>
#include <sstream>
#include <string>
#include <vector>

#include "config/course.hpp"

namespace grader {

using Numbers = std::vector<std::uint64_t>;

// The pieces, written one after another.
template <typename... Pieces>
std::string written(const Pieces&... pieces) {
  std::ostringstream text;
  (text << ... << pieces);
  return text.str();
}

// "1, 5, 9"
template <typename Items = Numbers>
std::string listed(const Items& items, const std::string& between = ", ") {
  std::string text;
  for (const auto& item : items) text += written(text.empty() ? "" : between, item);
  return text;
}

// With that many decimals at most.
std::string rounded(double number, int decimals);

// A chapter of the handout, to be held against what the reference solution computes. When it is
// destroyed, any digit of its worked example or paper exercise that nothing has accounted for fails
// the test. So a number can be neither changed nor added unnoticed.
class Chapter {
 public:
  // The chapter of the exercise that the running test is named after.
  Chapter();
  ~Chapter();

  // The chapter has this text, however its lines are broken.
  template <typename... Pieces>
  void says(const Pieces&... pieces) {
    account_for(written(pieces...));
  }

  // It has a table row that starts with these cells.
  template <typename... Cells>
  void has_row(const Cells&... cells) {
    says("| ", listed(std::vector<std::string>{written(cells)...}, " | "), " |");
  }

  // The labels in one of its figures, within each <g class="group">, as a list.
  std::string labels(const std::string& figure, const std::string& group) const;

 private:
  void account_for(const std::string& phrase);

  fs::path file_;
  std::string text_;
  std::string unaccounted_;  // the same text, with what has been found blanked out
};

// A source whose every function is the key mod its range.
hashlab::HashSource by_division();

// The keys of every array that exists, in the order of their cells.
Numbers stored_keys();

// As the handout writes it: "`added`".
std::string name_of(hashlab::Insertion insertion);

}  // namespace grader
