#include "bulk/fixed_hashes.hpp"

#include "wire/bridge.hpp"

namespace grader::wire {

template <>
inline constexpr auto fields<FixedHashCall> = std::tuple(&FixedHashCall::hash,
                                                         &FixedHashCall::bytes, &FixedHashCall::m,
                                                         &FixedHashCall::number,
                                                         &FixedHashCall::length);

// Each end has its own.
template <>
struct Codec<FixedHashFunctions> {
  static void put(Writer&, const FixedHashFunctions&) {}
  static FixedHashFunctions get(Reader&) { return {}; }
};

}  // namespace grader::wire

namespace grader {

HASHLAB_BRIDGE(fixed_hash_values, 2)

}  // namespace grader

namespace hashlab {

HASHLAB_BRIDGE(division_hash, 2)
HASHLAB_BRIDGE(sum_hash, 2)
HASHLAB_BRIDGE(xor_hash, 2)
HASHLAB_BRIDGE(polynomial_hash, 3)

}  // namespace hashlab
