#pragma once

#include <string>
#include <string_view>

// What a file's name says about it.
namespace grader {

// Under build/, __MACOSX, the kit's spare stubs or the like; or hidden, as .git and swap files are.
bool is_clutter(std::string_view path);

// A file that could be compiled.
bool is_source_name(std::string_view path);

// A source, a header or a build file: something likely to be needed.
bool is_code_name(std::string_view path);

// What is left of a file's name without what browsers, course sites and habits do to it:
// "Probing-Table (1).CC" and "probing_table.cpp" both give "probingtable.cpp".
std::string name_key(std::string_view path);

// Named as a file manager names a duplicate: "probing_table copy.cpp".
bool is_duplicate_name(std::string_view path);

}  // namespace grader
