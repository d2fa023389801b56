#pragma once

#include <string>
#include <vector>

#include "engine/engine.hpp"

// The two gradings that come before a release. Each gives a sentence for every exercise that does
// not get what it should, and throws GraderFault if the grader itself fails.
namespace grader {

// The reference must pass every check.
std::vector<std::string> self_test_reference(const Assignment& assignment,
                                             const GradeOptions& options);

// The stubs in this kit must compile, and pass no check.
std::vector<std::string> self_test_stubs(const Assignment& assignment,
                                         const std::vector<FileEntry>& kit,
                                         const GradeOptions& options);

}  // namespace grader
