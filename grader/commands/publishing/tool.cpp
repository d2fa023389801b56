#include "publishing/tool.hpp"

#include <fmt/core.h>

#include "support/errors.hpp"
#include "support/program.hpp"
#include "support/text.hpp"

namespace grader {

void run_tool(const std::vector<std::string>& words, const fs::path& folder,
              const std::string& product) {
  constexpr std::size_t longest_complaint = 4000;
  const std::string& tool = words.at(0);
  const ProgramResult result = run_program(words, folder);
  if (result.status == ProgramResult::not_found) {
    throw InputError(fmt::format(
        "cannot make {0}: {1} is not on the PATH. On Debian or Ubuntu, run: apt-get install {1}",
        product, tool));
  }
  if (!result.err.empty()) {
    throw InputError(fmt::format("cannot make {}: {} says:\n{}", product, tool,
                                 trim(printable(result.err, longest_complaint))));
  }
  if (result.status != 0) {
    throw GraderFault(fmt::format("cannot make {}: {} failed without a message", product, tool));
  }
}

}  // namespace grader
