#include <hashlab/chaining/chained_table.hpp>

#include "bridges/proxies/table_builds.hpp"

namespace hashlab {

HASHLAB_BRIDGE(make_chained_table, 2)

}  // namespace hashlab

namespace grader {

HASHLAB_BRIDGE(build_chained_tables, 1)

}  // namespace grader
