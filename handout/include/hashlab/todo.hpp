/// @file
/// The placeholder for code that is not written yet.
#pragma once

namespace hashlab {

/// Throws NotImplemented. Call todo() instead.
[[noreturn]] void throw_not_implemented(const char* function);

/// Marks code that you still have to write. Replace the call with your own code.
///
/// A test that reaches this call is reported as "not implemented". Other tests are not affected.
/// The arguments after the name only stop the compiler from warning that they are unused.
template <typename... Unused>
[[noreturn]] void todo(const char* function, const Unused&...) {
  throw_not_implemented(function);
}

}  // namespace hashlab
