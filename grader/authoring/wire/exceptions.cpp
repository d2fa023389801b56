#include "wire/exceptions.hpp"

#include <algorithm>
#include <functional>
#include <variant>

namespace grader::wire {
namespace {

// Each comes after its bases.
std::vector<ExceptionType>& exception_types() {
  static std::vector<ExceptionType> all = {
      describe_exception<std::exception>(),
      describe_exception<std::bad_function_call>(),
      describe_exception<std::bad_optional_access>(),
      describe_exception<std::bad_variant_access>(),
      describe_exception<std::bad_cast>(),
      describe_exception<std::runtime_error>(),
      describe_exception<std::overflow_error>(),
      describe_exception<std::range_error>(),
      describe_exception<std::underflow_error>(),
      describe_exception<std::logic_error>(),
      describe_exception<std::domain_error>(),
      describe_exception<std::length_error>(),
      describe_exception<std::out_of_range>(),
      describe_exception<std::invalid_argument>(),
  };
  return all;
}

}  // namespace

bool add_exception_type(ExceptionType type) {
  if (exception_type(type.key) == nullptr) exception_types().push_back(type);
  return true;
}

const ExceptionType* exception_type(FunctionKey key) {
  const auto found = std::ranges::find(exception_types(), key, &ExceptionType::key);
  return found == exception_types().end() ? nullptr : &*found;
}

FunctionKey key_of_caught_exception() {
  const std::vector<ExceptionType>& all = exception_types();
  const auto found = std::find_if(all.rbegin(), all.rend(),
                                  [](const ExceptionType& type) { return type.is_caught(); });
  return found == all.rend() ? 0 : found->key;
}

}  // namespace grader::wire
