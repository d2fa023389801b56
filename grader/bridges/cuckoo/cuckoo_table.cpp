#include <hashlab/cuckoo/cuckoo_table.hpp>

#include "bridges/proxies/table_builds.hpp"

namespace hashlab {

HASHLAB_BRIDGE(make_cuckoo_table, 2)

}  // namespace hashlab

namespace grader {

HASHLAB_BRIDGE(build_cuckoo_tables, 1)

}  // namespace grader
