/// @file
/// What the checkers throw.
#pragma once

#include <stdexcept>
#include <string>

namespace hashlab::checks {

/// Thrown when a solution breaks its contract.
class ContractViolation : public std::runtime_error {
 public:
  /// what() gives all three texts together.
  explicit ContractViolation(std::string what_happened, std::string question = {},
                             std::string drawing = {});

  std::string message;  ///< What happened, and what was expected instead.
  std::string hint;     ///< A question that helps to find the mistake, if it was recognised.
  std::string picture;  ///< A drawing of the storage at that moment.
};

}  // namespace hashlab::checks
