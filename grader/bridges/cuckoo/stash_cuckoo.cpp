#include <hashlab/cuckoo/stash_cuckoo.hpp>

#include "bridges/proxies/table_builds.hpp"

namespace hashlab {

HASHLAB_BRIDGE(make_stash_cuckoo, 3)

}  // namespace hashlab

namespace grader {

HASHLAB_BRIDGE(build_cuckoo_tables_with_one_stash_cell, 1)

}  // namespace grader
