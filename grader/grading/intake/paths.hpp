#pragma once

#include <optional>
#include <string>
#include <string_view>

// Paths inside an upload. They are only ever strings: none is looked up on disk.
namespace grader {

// UTF-8 and relative, with '/' for '\' and without "." or "..". Nothing if it climbs out.
std::optional<std::string> inner_path(std::string_view raw);

// What `reference` means when the file at `from` says it. Nothing if it is absolute or climbs out.
std::optional<std::string> path_beside(std::string_view from, std::string_view reference);

// After the last '/'.
std::string last_name(std::string_view path);

// In lower case, with its dot; empty if there is none.
std::string extension_of(std::string_view path);

// Whether the last names of `path` are those of `tail`.
bool has_tail(std::string_view path, std::string_view tail);

// A path for a message: on one line, and of a bounded length.
std::string path_text(std::string_view path);

}  // namespace grader
