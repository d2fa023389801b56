#pragma once

#include <clocale>

namespace grader {

// libarchive converts names to and from the locale's encoding, and in the "C" locale it loses
// those with accents. While one of these lives, the encoding is UTF-8.
class Utf8Names {
 public:
  Utf8Names() : previous_(uselocale(utf8())) {}
  Utf8Names(const Utf8Names&) = delete;
  Utf8Names& operator=(const Utf8Names&) = delete;
  ~Utf8Names() { uselocale(previous_); }

 private:
  // Null on a host without it, and then uselocale changes nothing.
  static locale_t utf8() {
    static const auto locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return locale;
  }

  locale_t previous_;
};

}  // namespace grader
