#include "bulk/filters.hpp"

#include "bridges/proxies/bloom_filter.hpp"
#include "bridges/proxies/cuckoo_filter.hpp"

namespace grader {

HASHLAB_BRIDGE(add_keys, 2)
HASHLAB_BRIDGE(ask_keys, 3)
HASHLAB_BRIDGE(merge_quietly, 2)
HASHLAB_BRIDGE(call_for_keys, 3)

}  // namespace grader
