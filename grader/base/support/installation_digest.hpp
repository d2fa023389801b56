#pragma once

#include <string>

namespace grader {

// Of the running binary and the files that it grades with. Equal on any host with the same copy.
const std::string& installation_digest();

}  // namespace grader
