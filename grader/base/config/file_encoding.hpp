#pragma once

#include <string>
#include <string_view>

namespace grader {

// Throws InputError, with `name` and the line, if to_utf8() would probably misread these bytes.
void require_clear_encoding(std::string_view bytes, const std::string& name);

}  // namespace grader
