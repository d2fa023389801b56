#pragma once

// The choices that generated scenarios are made from. Each scenario leaves out some features and
// stresses others (swarm testing, after Groce and others), since a uniform mix seldom fills a
// table, drains one, or brings two odd numbers together. All choices come from the check's sampler.

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace grader {

// From here on the running check has the sample that the exercise's check of this name starts with.
void sample_for(const std::string& check);

// True once in so many times.
bool one_in(std::uint64_t times);

// From `low` to `high`, both above 0, with each power of two about as likely as the next.
std::uint64_t any_size(std::uint64_t low, std::uint64_t high);

// Random weights for so many choices. Some are 0, some are heavy, and at least one is above 0.
class Mix {
 public:
  explicit Mix(std::size_t choices);
  std::size_t pick() const;

 private:
  std::vector<std::size_t> tickets_;
};

// Numbers that code may take for "none", or cut short: 0, the largest, and those round the limits
// of the narrower types.
const std::vector<std::uint64_t>& special_numbers();

// Distinct numbers up to `most`, in random order, of a few sorts: small, special, in a row, equal
// in their low 8, 16 or 32 bits, equal in their high bits, or uniform. There must be that many.
std::vector<std::uint64_t> number_pool(std::size_t count, std::uint64_t most = UINT64_MAX);

}  // namespace grader
