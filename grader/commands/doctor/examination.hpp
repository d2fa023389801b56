#pragma once

#include <string>
#include <vector>

#include "config/assignment.hpp"

namespace grader {

struct HostFact {
  enum class Level {
    good,
    note,     // grading works, but more slowly or with fewer defences
    finding,  // grading is refused, unsafe or unfair
  };

  std::string topic;
  Level level = Level::good;
  std::string text;
};

// Tries each thing that grading needs of this host. One that fails does not stop the others.
std::vector<HostFact> examine_host(const Assignment& assignment);

}  // namespace grader
