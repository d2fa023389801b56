#include <hashlab/probing/probing_table.hpp>

#include "bridges/proxies/table_builds.hpp"

namespace hashlab {

HASHLAB_BRIDGE(make_probing_table, 3)

}  // namespace hashlab

namespace grader {

HASHLAB_BRIDGE(build_linear_probing_tables, 1)

}  // namespace grader
