#pragma once

#include <string>
#include <string_view>
#include <vector>

// Plain text for a fixed-width font.
namespace grader {

constexpr std::size_t terminal_width = 100;

// Counts characters, not bytes.
std::size_t text_columns(std::string_view text);

std::string padded_to(const std::string& text, std::size_t width);

// Breaks a line of prose at spaces.
std::vector<std::string> wrapped_to(std::string_view line, std::size_t width);

// Whole printable lines, each behind the margin, so that a student's text cannot pass for a
// heading or a total.
std::string indented_lines(const std::string& text, const std::string& margin);

// The same, with prose wrapped. A line that starts with a space quotes code, and stays whole.
std::string indented_prose(const std::string& text, const std::string& margin);

}  // namespace grader
