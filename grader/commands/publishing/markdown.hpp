#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/files.hpp"

namespace grader {

// The lines of a text file, however its editor saved it.
std::vector<std::string> read_lines(const fs::path& file);

// Markdown that shows exactly this text, on one line.
std::string literal_markdown(std::string_view text);

// What lies between `open` at the start of the line and `close` at its end; else the empty string.
std::string enclosed(std::string_view line, std::string_view open, std::string_view close);

}  // namespace grader
