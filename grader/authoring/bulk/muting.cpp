#include "bulk/muting.hpp"

#include <optional>

#include "bulk/counter.hpp"

namespace grader {

void set_muted(bool muted) {
  static std::optional<Muted> held;
  held.reset();
  if (muted) held.emplace();
}

}  // namespace grader
