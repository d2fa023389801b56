#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

namespace grader {

// How near a failure's first three places come to the edit that caused it.
struct Aim {
  bool names_function = false;
  bool names_line = false;  // an edited one, or one next to a dropped one
};

Aim aim_of(const std::vector<Place>& places, const std::string& file, const std::string& original,
           const std::string& edited);

}  // namespace grader
