// Read first by a file that does not compile as it stands. It supplies what the standard libraries
// of macOS and Windows do, so that code which compiles at home compiles here.

// Another library may bring any of these in by the way. Those with common names, such as <list>,
// are added only for a file that mentions them: see compile/attempts.cpp.
#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cctype>
#include <cerrno>
#include <cfloat>
#include <charconv>
#include <cinttypes>
#include <climits>
#include <cmath>
#include <compare>
#include <concepts>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <cwchar>
#include <cwctype>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <limits>
#include <memory>
#include <new>
#include <numeric>
#include <optional>
#include <random>
#include <ranges>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <tuple>
#include <type_traits>
#include <typeindex>
#include <typeinfo>
#include <utility>

// Microsoft's name for a 64-bit integer.
#ifndef __int64
#define __int64 long
#endif

namespace hashlab_portable {

// std::uint64_t is unsigned long here, and unsigned long long on macOS and Windows.
template <typename A, typename B>
concept twin_integers =
    std::integral<A> && std::integral<B> && !std::same_as<A, B> && sizeof(A) == 8 &&
    sizeof(B) == 8 && std::is_signed_v<A> == std::is_signed_v<B>;

}  // namespace hashlab_portable

namespace std {

// The standard has these, but g++'s library lacked them before version 14.
using ::acosf, ::acosl, ::asinf, ::asinl, ::atanf, ::atanl, ::atan2f, ::atan2l, ::ceilf, ::ceill,
    ::cosf, ::cosl, ::coshf, ::coshl, ::expf, ::expl, ::fabsf, ::fabsl, ::floorf, ::floorl, ::fmodf,
    ::fmodl, ::frexpf, ::frexpl, ::ldexpf, ::ldexpl, ::logf, ::logl, ::log10f, ::log10l, ::modff,
    ::modfl, ::powf, ::powl, ::sinf, ::sinl, ::sinhf, ::sinhl, ::sqrtf, ::sqrtl, ::tanf, ::tanl,
    ::tanhf, ::tanhl;

template <typename A, hashlab_portable::twin_integers<A> B>
constexpr A max(A a, B b) {
  return std::max(a, static_cast<A>(b));
}

template <typename A, hashlab_portable::twin_integers<A> B>
constexpr A min(A a, B b) {
  return std::min(a, static_cast<A>(b));
}

}  // namespace std
