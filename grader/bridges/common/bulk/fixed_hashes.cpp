#include "bulk/fixed_hashes.hpp"

#include "bulk/counter.hpp"

namespace grader {
namespace {

std::string repeated_to(std::size_t length, std::string bytes) {
  bytes.reserve(length);
  while (bytes.size() < length) bytes.append(bytes, 0, length - bytes.size());
  return bytes;
}

}  // namespace

std::vector<std::uint64_t> fixed_hash_values(const FixedHashFunctions& functions,
                                             const std::vector<FixedHashCall>& calls) {
  std::optional<Muted> muted;
  if (calls.size() > 1) muted.emplace();
  std::vector<std::uint64_t> values;
  values.reserve(calls.size());
  for (const FixedHashCall& call : calls) {
    const std::size_t length = call.length.value_or(call.bytes.size());
    const std::string text = repeated_to(length, call.bytes);
    renew_step_budget();
    values.push_back(functions.value(call, {text.data(), length}));
  }
  return values;
}

}  // namespace grader
