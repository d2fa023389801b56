#include "cli/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "config/number.hpp"
#include "support/errors.hpp"

namespace grader {

std::optional<std::string> Arguments::text(const std::string& option) const {
  const std::vector<std::string> given = texts(option);
  if (given.empty()) return {};
  return given.front();
}

std::vector<std::string> Arguments::texts(const std::string& option) const {
  return has(option) ? values_.at(option) : std::vector<std::string>{};
}

std::optional<std::string> Arguments::choice(const std::string& option,
                                             const std::vector<std::string>& choices) const {
  std::optional<std::string> given = text(option);
  if (given && std::find(choices.begin(), choices.end(), *given) == choices.end()) {
    throw InputError(
        fmt::format("--{} takes {}, not '{}'", option, fmt::join(choices, " or "), *given));
  }
  return given;
}

std::optional<double> Arguments::number(const std::string& option, double least,
                                        double most) const {
  const std::optional<std::string> given = text(option);
  if (!given) return {};
  const std::optional<double> value = parse_number_between(*given, least, most);
  if (!value) {
    throw InputError(
        fmt::format("--{} takes a number from {} to {}, not '{}'", option, least, most, *given));
  }
  return value;
}

std::optional<unsigned> Arguments::whole_number(const std::string& option, unsigned least,
                                                unsigned most) const {
  const std::optional<std::string> given = text(option);
  if (!given) return {};
  const std::optional<unsigned> value = parse_whole_number_between(*given, least, most);
  if (!value) {
    throw InputError(fmt::format("--{} takes a whole number from {} to {}, not '{}'", option, least,
                                 most, *given));
  }
  return value;
}

}  // namespace grader
