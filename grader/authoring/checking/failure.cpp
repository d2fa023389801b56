#include "checking/failure.hpp"

#include <hashlab/testing/violation.hpp>

namespace grader {

void fail(Failure failure) {
  std::runtime_error exception(failure.message);
  throw Raised<std::runtime_error>(exception, std::move(failure));
}

Failure explain(const std::exception_ptr& exception) {
  try {
    std::rethrow_exception(exception);
  } catch (const Failure& failure) {
    return failure;
  } catch (const hashlab::checks::ContractViolation& violation) {
    return {violation.message, violation.hint, violation.picture};
  } catch (const std::exception& error) {
    return {.message = error.what(), .status = Status::grader_error};
  }
}

}  // namespace grader
