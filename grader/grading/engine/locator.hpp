#pragma once

#include <map>

#include "checking/places.hpp"
#include "compile/build.hpp"

namespace grader {

// Turns offsets into a built library into the student's lines, and remembers the answers.
// What it is given must outlive it.
class Locator {
 public:
  Locator(const std::string& library, const Solution& solution, const BuildOptions& options)
      : library_(library), solution_(solution), options_(options) {}

  // One for each offset. If the tool fails or the time is up, they are empty.
  std::vector<Frames> frames_at(const std::vector<std::uint64_t>& offsets);

  // The lines of a call stack, innermost first, each once.
  std::vector<Place> lines_of(const std::vector<std::uint64_t>& trace);

 private:
  const std::string& library_;
  const Solution& solution_;
  const BuildOptions& options_;
  std::map<std::uint64_t, Frames> known_;
};

// With the line's text. That is empty if the solution has no such line.
Place place_in(const Solution& solution, const std::string& file, unsigned line);

}  // namespace grader
