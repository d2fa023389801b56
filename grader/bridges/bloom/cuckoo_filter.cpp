#include "bridges/proxies/cuckoo_filter.hpp"

#include <hashlab/bloom/cuckoo_filter.hpp>

namespace hashlab {

HASHLAB_BRIDGE(make_cuckoo_filter, 2)

}  // namespace hashlab
