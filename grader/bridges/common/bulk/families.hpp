#pragma once

#include <hashlab/family.hpp>
#include <vector>

namespace grader {

// For each of the members with these coefficients in turn, its value at each key.
std::vector<std::uint64_t> values_of_members(const hashlab::Family& family,
                                             const std::vector<hashlab::Coefficients>& members,
                                             const std::vector<hashlab::Key>& keys);

// For each of `draws` members drawn from one generator: the generator's state before the draw, and
// then the member's value at each key.
std::vector<std::uint64_t> values_of_draws(const hashlab::Family& family, std::uint64_t seed,
                                           std::uint64_t draws,
                                           const std::vector<hashlab::Key>& keys);

}  // namespace grader
