#pragma once

#include <string>
#include <string_view>
#include <vector>

// Text reduced to its words, so that a passage is known again after it has been indented, wrapped,
// commented out, coloured or typeset.
namespace grader {

struct Word {
  std::string_view text;  // a run of ASCII letters, digits and underscores
  std::size_t line = 1;
};

// They point into `text`. Lines that begin with #include have none, as all files share those.
std::vector<Word> words_of(std::string_view text);

// A page with its tags and character references blanked out. No line moves.
std::string without_markup(std::string_view html);

}  // namespace grader
