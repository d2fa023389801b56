#include "bulk/stores.hpp"

#include "bridges/proxies/store.hpp"

namespace grader {

HASHLAB_BRIDGE(make_numbered_store, 1)
HASHLAB_BRIDGE(make_numbered_filter, 1)
HASHLAB_BRIDGE(call_store, 4)

}  // namespace grader
