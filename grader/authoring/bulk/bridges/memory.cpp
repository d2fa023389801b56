#include "bulk/memory.hpp"

#include "wire/bridge.hpp"

namespace grader {

HASHLAB_BRIDGE(allocated_bytes, 0)
HASHLAB_BRIDGE(fill_new_memory_with, 1)

}  // namespace grader
