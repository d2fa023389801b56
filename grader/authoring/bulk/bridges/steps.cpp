#include "bulk/steps.hpp"

#include "bulk/library.hpp"
#include "wire/bridge.hpp"

namespace grader {

HASHLAB_BRIDGE(set_step_budget, 1)
HASHLAB_BRIDGE(steps_taken, 0)
HASHLAB_BRIDGE(busiest_place, 0)
HASHLAB_BRIDGE(library_base, 0)

}  // namespace grader
