#include "gradebook/names.hpp"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>
#include <unicode/unistr.h>

#include <algorithm>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

icu::UnicodeString folded_letters(std::string_view text) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* const form = icu::Normalizer2::getNFKCCasefoldInstance(status);
  if (form == nullptr) throw GraderFault(std::string("ICU has no data: ") + u_errorName(status));
  const icu::StringPiece piece(text.data(), static_cast<std::int32_t>(text.size()));
  return form->normalize(icu::UnicodeString::fromUTF8(piece), status);
}

std::string as_utf8(const icu::UnicodeString& letters) {
  std::string text;
  return letters.toUTF8String(text);
}

// Symbols beyond ASCII stay, as a group's whole name may be one.
bool is_filler(UChar32 letter) {
  return letter < 0x80 ? u_isalnum(letter) == 0 : u_ispunct(letter) != 0 || u_isspace(letter) != 0;
}

}  // namespace

std::string folded(std::string_view text) { return as_utf8(folded_letters(text)); }

std::string squashed(std::string_view name) {
  const icu::UnicodeString letters = folded_letters(name);
  icu::UnicodeString kept;
  for (std::int32_t at = 0; at < letters.length(); at = letters.moveIndex32(at, 1)) {
    if (!is_filler(letters.char32At(at))) kept.append(letters.char32At(at));
  }
  return as_utf8(kept);
}

std::vector<std::string> name_words(std::string_view name) {
  std::string text = folded(name);
  std::ranges::replace_if(
      text, [](char letter) { return letter == ',' || letter == '_' || letter == '-'; }, ' ');
  std::vector<std::string> words = split_at(' ', text);
  for (std::string& word : words) word = squashed(word);
  std::erase(words, "");
  std::ranges::sort(words);
  return words;
}

bool names_agree(std::string_view a, std::string_view b) {
  const std::string whole_a = squashed(a);
  const std::string whole_b = squashed(b);
  if (whole_a.empty() || whole_b.empty()) return false;
  if (whole_a.ends_with(whole_b) || whole_b.ends_with(whole_a)) return true;
  const std::vector<std::string> words = name_words(b);
  return std::ranges::any_of(name_words(a), [&](const std::string& word) {
    return word.size() > 1 && std::ranges::binary_search(words, word);
  });
}

bool names_clash(std::string_view a, std::string_view b) {
  return !squashed(a).empty() && !squashed(b).empty() && !names_agree(a, b);
}

std::string from_code_page(std::string_view bytes, const char* code_page) {
  return as_utf8({bytes.data(), static_cast<std::int32_t>(bytes.size()), code_page});
}

}  // namespace grader
