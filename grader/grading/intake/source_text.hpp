#pragma once

#include <string>
#include <string_view>

namespace grader {

// A source file as UTF-8 with LF line ends, and every line where it was. In a Latin-1 file, 'é' is
// one byte; it becomes '\351', so that the program means what it did on the student's machine.
// Comments in other code pages become Latin-1 letters, which mean nothing to the compiler.
std::string source_text(std::string_view bytes);

// Equal but for white space, which editors and formatters change unasked.
bool same_but_for_spacing(std::string_view a, std::string_view b);

}  // namespace grader
