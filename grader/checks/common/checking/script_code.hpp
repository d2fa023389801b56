#pragma once

#include <hashlab/entry.hpp>
#include <hashlab/hash_source.hpp>
#include <string>
#include <vector>

namespace grader {

// An expression for the script, in a reproduction that uses namespace hashlab.
std::string script_code(const hashlab::HashScript& script);

// As "{{1, 10}, {2, 20}}".
std::string entry_list_code(const std::vector<hashlab::Entry>& entries);

}  // namespace grader
