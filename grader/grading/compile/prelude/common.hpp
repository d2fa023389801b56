// Precompiled, and read before a student's file, because these take most of the compiler's time.
// It holds none of our own headers, so an old copy cannot disagree with them.
//
// g++ saves a header before it instantiates the templates that inline functions call, and so does
// that again for every file. The macro and the assertion below spare most of that work.

// Leaves std::beta and its kin out of <cmath>. A file that uses one is compiled again without this
// header, like any that fails with it.
#define _GLIBCXX_BITS_SPECFUN_H 1

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// What a constant expression calls is instantiated at once.
#if __cpp_lib_constexpr_string >= 201907L
static_assert([]<typename... Char>(Char... letter) {
  const auto use = []<typename Text>(Text text) {
    Text copy(text.data(), text.size());
    copy.append(text.c_str()).append(text).insert(0, text.c_str());
    return Text(std::move(copy)).size() > Text(text.c_str()).size();
  };
  return (use(std::basic_string<Char>(40, letter)) && ...);
}('a', L'a', u8'a', u'a', U'a'));
#endif
