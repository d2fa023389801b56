#pragma once

#include "build_review.hpp"

namespace hashlab::checks {

// Throws ContractViolation if a key is in another bucket than the directory's function gives it.
// It comes first, as the sizes of the buckets and tables mean nothing if that is so.
void review_split(const ArrayView& directory, const HashFunction& hash, const StaticBuild& build);

}  // namespace hashlab::checks
