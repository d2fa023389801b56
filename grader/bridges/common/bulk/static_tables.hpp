#pragma once

#include <hashlab/fks/fks_table.hpp>

namespace grader {

std::vector<std::optional<hashlab::Value>> look_up_keys(const hashlab::StaticTable& table,
                                                        const std::vector<hashlab::Key>& keys);

}  // namespace grader
