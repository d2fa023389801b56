#include <hashlab/cuckoo/one_table_cuckoo.hpp>

#include "bridges/proxies/table_builds.hpp"

namespace hashlab {

HASHLAB_BRIDGE(make_one_table_cuckoo, 2)

}  // namespace hashlab

namespace grader {

HASHLAB_BRIDGE(build_one_table_cuckoos, 1)

}  // namespace grader
