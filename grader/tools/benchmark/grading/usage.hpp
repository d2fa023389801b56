#pragma once

#include <functional>
#include <string>
#include <vector>

namespace grader {

struct Usage {
  double cpu_seconds = 0;  // user and system, children included
  double wall_seconds = 0;
  double peak_mb = 0;  // of the largest process
};

// Of `work`, done in a child. Throws GraderFault if it throws.
Usage usage_of_work(const std::function<void()>& work);

// Of a shell script that has these as $1, $2, ... Its output is dropped, and it must succeed.
Usage usage_of_script(const std::string& script, std::vector<std::string> arguments);

// Of each figure on its own.
Usage median_of(const std::vector<Usage>& rounds);

}  // namespace grader
