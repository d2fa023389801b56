#include <hashlab/testing/violation.hpp>

#include "../story/clues.hpp"

namespace hashlab::checks {

ContractViolation::ContractViolation(std::string what_happened, std::string question,
                                     std::string drawing)
    : std::runtime_error("\n" + what_happened + (question.empty() ? "" : "\nHint: " + question) +
                         (drawing.empty() ? "" : "\n" + drawing) + "\n"),
      message(std::move(what_happened)),
      hint(std::move(question)),
      picture(std::move(drawing)) {
  note_violation();
}

}  // namespace hashlab::checks
