#pragma once

#include <hashlab/hash_source.hpp>
#include <string>

namespace grader {

// An expression for the script, in a reproduction that uses namespace hashlab.
std::string script_code(const hashlab::HashScript& script);

}  // namespace grader
