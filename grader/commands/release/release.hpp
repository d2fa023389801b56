#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/engine.hpp"

namespace grader {

struct Release {
  // Why it must not go out. If there is any, both zips are empty.
  std::vector<std::string> findings;
  std::string student_zip = {};
  std::string autograder_zip = {};
};

// Makes and checks both zips in memory. The gradings use the seed that the autograder will have,
// whatever `options` says. `announce` is told of each step as it starts.
Release make_release(const Assignment& assignment, GradeOptions options,
                     const std::function<void(const std::string&)>& announce);

}  // namespace grader
