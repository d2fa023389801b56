// A failed assertion comes with a picture of the cells.

#include <hashlab/testing/picture.hpp>

#include "checking/suite.hpp"

namespace grader {
namespace {

std::string storage_now() {
  try {
    const hashlab::checks::Layout layout = hashlab::checks::current_layout();
    return layout.empty() ? "" : hashlab::checks::picture_of(layout);
  } catch (const std::exception&) {
    // The solution has crashed or stopped. That is reported as the check's pending failure.
    return {};
  }
}

[[maybe_unused]] const bool draws_storage = set_picture_source(storage_now);

}  // namespace
}  // namespace grader
