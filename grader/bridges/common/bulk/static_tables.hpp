#pragma once

#include <hashlab/fks/fks_table.hpp>

namespace grader {

// Drops what the solution prints, or stops doing so. A large build is one call of the solution's
// own factory, so no loop on this side can hold a Muted for it.
void mute_solution(bool muted);

std::vector<std::optional<hashlab::Value>> look_up_keys(const hashlab::StaticTable& table,
                                                        const std::vector<hashlab::Key>& keys);

}  // namespace grader
