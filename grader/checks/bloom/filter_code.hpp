#pragma once

// What the reproductions of Bloom filters and cuckoo filters share.

#include <cstddef>
#include <string>
#include <vector>

namespace grader {

// The variable that holds filter 0, 1 or 2.
std::string filter_variable(std::size_t filter);

// The statements as a test case. It judges only answers, unless the running check judges the
// layout.
std::string filter_case(const std::string& header, const std::vector<std::string>& statements);

}  // namespace grader
