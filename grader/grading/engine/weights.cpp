#include "engine/weights.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {

std::map<std::string, CheckWeight> resolve_weights(const Assignment& assignment,
                                                   const std::vector<std::string>& check_ids) {
  std::map<std::string, CheckWeight> weights;
  for (const CheckWeight& entry : assignment.weights) {
    // As with --only, the part may be left out.
    const auto id = std::ranges::find_if(check_ids, [&](const std::string& known) {
      return entry.check == known || entry.check == known.substr(known.find('.') + 1);
    });
    if (id == check_ids.end()) {
      throw InputError(fmt::format(
          "{}: 'weights' names '{}', which is no check of this assignment. The nearest is '{}'; "
          "`hashlab list` shows all, once that line is taken out",
          entry.place, printable(entry.check, 200),
          nearest(entry.check.substr(0, 200), check_ids)));
    }
    if (!weights.emplace(*id, entry).second) {
      throw InputError(fmt::format("{}: 'weights' names '{}' twice", entry.place, *id));
    }
  }
  return weights;
}

}  // namespace grader
