#pragma once

#include <map>

#include "checking/places.hpp"
#include "syntax/outline.hpp"

namespace grader {

// The lines of code in all of a solution's files, and what their text alone gives away.
class Listing {
 public:
  struct Line : CodeLine {
    Place place;
    std::size_t function = 0;  // the position of its function's first line, or its own
    // For the first line of a function, or for a variable: the lines that mention it.
    std::vector<std::size_t> users = {};

    // A variable that it declares with no value, and that nothing seems to give one.
    std::string never_set = {};
    bool is_straight = false;   // all of it runs, if any of it does
    bool leaves_unset = false;  // it makes a variable or an array with no value
    bool is_shared = false;     // it declares a static or global variable that can change
    int narrowest_bits = 64;    // of the number types that it names
  };

  explicit Listing(const std::vector<SolutionText>& texts);

  const std::vector<Line>& lines() const { return lines_; }
  std::size_t size() const { return lines_.size(); }
  const Line& operator[](std::size_t at) const { return lines_[at]; }
  std::optional<std::size_t> find(const Place& place) const;

 private:
  void add_file(const SolutionText& text);
  void find_users();
  void find_unset(Line& line) const;

  std::vector<Line> lines_;
  std::map<std::string, std::map<int, std::size_t>> positions_;
  std::map<std::string, std::vector<std::size_t>> mentions_;
};

}  // namespace grader
