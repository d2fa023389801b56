#include "bulk/muting.hpp"

#include "wire/bridge.hpp"

namespace grader {

HASHLAB_BRIDGE(set_muted, 1)

}  // namespace grader
