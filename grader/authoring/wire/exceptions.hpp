#pragma once

// Lets a check catch an exception by the type that the student's code threw. The standard types
// are known already. For one of the course's own, its bridge has a line after those of its bases:
//
//   HASHLAB_EXCEPTION(shapes::NotConvex)
//
// The type and what() travel. Other members do not.

#include <typeinfo>

#include "checking/failure.hpp"
#include "wire/peer.hpp"

namespace grader::wire {

struct ExceptionType {
  FunctionKey key = 0;
  // In a catch block: whether the exception can be caught as this type.
  bool (*is_caught)() = nullptr;
  // Throws one of this type, which is also that Failure.
  void (*raise)(const std::string& what, const Failure& failure) = nullptr;
};

// Returns true, so that it can initialise a variable.
bool add_exception_type(ExceptionType type);

// Null for a type that is not known.
const ExceptionType* exception_type(FunctionKey key);

// In a catch block: the nearest known type of the exception, or 0.
FunctionKey key_of_caught_exception();

template <typename Exception>
Exception blank_exception() {
  if constexpr (std::is_default_constructible_v<Exception>) {
    return Exception();
  } else {
    static_assert(std::is_constructible_v<Exception, std::string>,
                  "an exception needs a constructor that takes a std::string, or nothing");
    return Exception(std::string());
  }
}

// A constructor may add to its text, so what() is replaced.
template <typename Exception>
struct RaisedWithText : Raised<Exception> {
  RaisedWithText(std::string what, const Failure& failure)
      : Raised<Exception>(blank_exception<Exception>(), failure), what_(std::move(what)) {}
  const char* what() const noexcept override { return what_.c_str(); }

 private:
  std::string what_;
};

template <typename Exception>
ExceptionType describe_exception() {
  const auto is_caught = [] {
    try {
      throw;
    } catch (const Exception&) {
      return true;
    } catch (...) {
      return false;
    }
  };
  const auto raise = [](const std::string& what, const Failure& failure) {
    if constexpr (std::is_base_of_v<std::exception, Exception>) {
      throw RaisedWithText<Exception>(what, failure);
    } else {
      throw Raised<Exception>(blank_exception<Exception>(), failure);
    }
  };
  return {key_of(typeid(Exception).name()), is_caught, raise};
}

}  // namespace grader::wire

#define HASHLAB_JOINED(a, b) a##b
#define HASHLAB_NUMBERED(name, number) HASHLAB_JOINED(name, number)

#define HASHLAB_EXCEPTION(Type)                                                        \
  [[maybe_unused]] static const bool HASHLAB_NUMBERED(exception_added_, __COUNTER__) = \
      ::grader::wire::add_exception_type(::grader::wire::describe_exception<Type>());
