#pragma once

#include <hashlab/bloom/bloom_filter.hpp>
#include <hashlab/bloom/cuckoo_filter.hpp>
#include <vector>

namespace grader {

void add_keys(hashlab::BloomFilter& filter, const std::vector<hashlab::Key>& keys);

// For each of `count` keys in a row, 1 if the filter may contain it and 0 if not.
std::vector<std::uint8_t> ask_keys(const hashlab::BloomFilter& filter, hashlab::Key first,
                                   std::uint64_t count);

void merge_quietly(hashlab::BloomFilter& filter, const hashlab::BloomFilter& other);

enum class CuckooFilterCall { add, may_contain, erase };

// For each key, 1 if the call gave true and 0 if not.
std::vector<std::uint8_t> call_for_keys(hashlab::CuckooFilter& filter, CuckooFilterCall call,
                                        const std::vector<hashlab::Key>& keys);

}  // namespace grader
