#include "bulk/static_tables.hpp"

#include "bridges/proxies/static_table.hpp"

namespace grader {

HASHLAB_BRIDGE(look_up_keys, 2)

}  // namespace grader
