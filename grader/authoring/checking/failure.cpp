#include "checking/failure.hpp"

#include <hashlab/testing/violation.hpp>

#include "support/errors.hpp"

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
  } catch (const GraderFault& fault) {
    return {.message = fault.what(), .status = Status::grader_error};
  } catch (const std::exception& error) {
    return {.message = error.what(), .status = Status::grader_error, .broke_the_check = true};
  } catch (...) {
    return {.message = "an exception of an unknown type was thrown",
            .status = Status::grader_error,
            .broke_the_check = true};
  }
}

}  // namespace grader
