#pragma once

// A bridge carries an exercise's calls across the wire. It has a line for each function or method,
// with its number of parameters:
//
//   HASHLAB_STRUCT(shapes::Point, &shapes::Point::x, &shapes::Point::y)
//
//   HASHLAB_INTERFACE(shapes::Polygon,
//     HASHLAB_METHOD(add_corner, 1)
//     HASHLAB_CONST_METHOD(area, 0))
//
//   namespace shapes {
//   HASHLAB_BRIDGE(make_polygon, 0)
//   }
//
// A bridge is compiled twice. In the grader HASHLAB_BRIDGE defines the function, as a call to the
// student's process. With HASHLAB_SERVE it lets that process answer.

#include <hashlab/random.hpp>

#include "wire/containers.hpp"
#include "wire/remote.hpp"

template <>
struct grader::wire::Codec<hashlab::Random> {
  static void put(Writer& out, const hashlab::Random& random) { wire::put(out, random.state()); }
  static hashlab::Random get(Reader& in) { return hashlab::Random(wire::get<std::uint64_t>(in)); }
};

#define HASHLAB_SIGNATURE(f) ::grader::wire::Signature<decltype(f)>

#define HASHLAB_PARAMETERS_0(f)
#define HASHLAB_PARAMETERS_1(f) HASHLAB_SIGNATURE(f)::Parameter<0> a0
#define HASHLAB_PARAMETERS_2(f) HASHLAB_PARAMETERS_1(f), HASHLAB_SIGNATURE(f)::Parameter<1> a1
#define HASHLAB_PARAMETERS_3(f) HASHLAB_PARAMETERS_2(f), HASHLAB_SIGNATURE(f)::Parameter<2> a2
#define HASHLAB_PARAMETERS_4(f) HASHLAB_PARAMETERS_3(f), HASHLAB_SIGNATURE(f)::Parameter<3> a3
#define HASHLAB_PARAMETERS_5(f) HASHLAB_PARAMETERS_4(f), HASHLAB_SIGNATURE(f)::Parameter<4> a4
#define HASHLAB_PARAMETERS_6(f) HASHLAB_PARAMETERS_5(f), HASHLAB_SIGNATURE(f)::Parameter<5> a5
#define HASHLAB_PARAMETERS_7(f) HASHLAB_PARAMETERS_6(f), HASHLAB_SIGNATURE(f)::Parameter<6> a6
#define HASHLAB_PARAMETERS_8(f) HASHLAB_PARAMETERS_7(f), HASHLAB_SIGNATURE(f)::Parameter<7> a7
#define HASHLAB_ARGUMENTS_0
#define HASHLAB_ARGUMENTS_1 a0
#define HASHLAB_ARGUMENTS_2 a0, a1
#define HASHLAB_ARGUMENTS_3 a0, a1, a2
#define HASHLAB_ARGUMENTS_4 a0, a1, a2, a3
#define HASHLAB_ARGUMENTS_5 a0, a1, a2, a3, a4
#define HASHLAB_ARGUMENTS_6 a0, a1, a2, a3, a4, a5
#define HASHLAB_ARGUMENTS_7 a0, a1, a2, a3, a4, a5, a6
#define HASHLAB_ARGUMENTS_8 a0, a1, a2, a3, a4, a5, a6, a7

// NOLINTBEGIN(bugprone-macro-parentheses): a type or a member's name cannot stand in brackets.

#define HASHLAB_STRUCT(Type, ...) \
  template <>                     \
  inline constexpr auto grader::wire::fields<Type> = std::tuple(__VA_ARGS__);

#define HASHLAB_INTERFACE(Type, ...)                      \
  template <>                                             \
  class grader::wire::Proxy<Type> : public Remote<Type> { \
    using Bridged = Type;                                 \
                                                          \
   public:                                                \
    using Remote::Remote;                                 \
    __VA_ARGS__                                           \
  };

#define HASHLAB_QUALIFIED_METHOD(name, count, qualifier)                                     \
  HASHLAB_SIGNATURE(&Bridged::name)::Result name(HASHLAB_PARAMETERS_##count(&Bridged::name)) \
      qualifier override {                                                                   \
    return forward<&Bridged::name>(HASHLAB_ARGUMENTS_##count);                               \
  }

// NOLINTEND(bugprone-macro-parentheses)

#define HASHLAB_METHOD(name, count) HASHLAB_QUALIFIED_METHOD(name, count, )
#define HASHLAB_CONST_METHOD(name, count) HASHLAB_QUALIFIED_METHOD(name, count, const)

#ifdef HASHLAB_SERVE

#define HASHLAB_BRIDGE(f, count)                                                                \
  [[maybe_unused]] static const bool f##_served = ::grader::wire::add_handler(                  \
      ::grader::wire::key_of(#f), [](::grader::wire::Reader& in, ::grader::wire::Writer& out) { \
        HASHLAB_SIGNATURE(f)::serve(in, out, f);                                                \
      });

#else

#define HASHLAB_BRIDGE(f, count)                                                       \
  HASHLAB_SIGNATURE(f)::Result f(HASHLAB_PARAMETERS_##count(f)) {                      \
    constexpr auto key = ::grader::wire::key_of(#f);                                   \
    return ::grader::wire::call_function<decltype(f), key>(HASHLAB_ARGUMENTS_##count); \
  }

#endif
