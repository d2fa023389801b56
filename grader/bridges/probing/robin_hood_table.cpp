#include <hashlab/probing/robin_hood_table.hpp>

#include "bridges/proxies/table_builds.hpp"

namespace hashlab {

HASHLAB_BRIDGE(make_robin_hood_table, 2)

}  // namespace hashlab

namespace grader {

HASHLAB_BRIDGE(build_robin_hood_tables, 1)

}  // namespace grader
