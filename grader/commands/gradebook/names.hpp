#pragma once

#include <string>
#include <string_view>
#include <vector>

// Comparing names and headings, however a system spells their letters.
namespace grader {

// Normalised (NFKC) and case-folded: "Zoë" is one name from a Mac's folder and from a sheet.
std::string folded(std::string_view text);

// Folded, and without spaces and punctuation: a name however it was typed.
std::string squashed(std::string_view name);

// Squashed and sorted, so that "Quill, Ada" and "Ada Quill" give the same.
std::vector<std::string> name_words(std::string_view name);

// Whether they share a word, or one ends with the other. An empty name agrees with none.
bool names_agree(std::string_view a, std::string_view b);

// Both are known, and do not agree.
bool names_clash(std::string_view a, std::string_view b);

// Bytes in a code page such as "windows-1251", as UTF-8.
std::string from_code_page(std::string_view bytes, const char* code_page);

}  // namespace grader
