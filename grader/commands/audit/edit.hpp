#pragma once

#include <string>

namespace grader {

// Applies the hunks of `edit` in order. Blank lines separate them. In a hunk, a line that starts
// with '-' is removed, one with '+' is added, and one with '=' is kept and only marks the place.
// The '-' and '=' lines together must match the text exactly once. They may be parts of lines, and
// any run of white space matches any other, so reformatting the text breaks no edit.
//
// Throws InputError, which quotes the hunk.
std::string apply_edit(std::string text, const std::string& edit);

}  // namespace grader
