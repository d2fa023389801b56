#pragma once

#include <cstdint>
#include <string>

namespace grader {

// A real upload has a few dozen sources of some kilobytes each. What lies beside them is listed
// but not read, so its limits are far higher.
struct ReadLimits {
  std::uint64_t file_bytes = 2 << 20;    // of one file that is needed
  std::uint64_t total_bytes = 32 << 20;  // of all that are needed
  std::size_t entries = 500'000;
  std::size_t depth = 32;
  std::size_t path_bytes = 4096;
  std::uint64_t unpacked_bytes = std::uint64_t{2} << 30;  // of what cannot be skipped
  std::uint64_t inner_archive_bytes = 200 << 20;          // held in memory at one time
  int archive_nesting = 3;
};

inline constexpr ReadLimits upload_limits;

// "16 MiB"
inline std::string mebibytes_text(std::uint64_t bytes) {
  return std::to_string(bytes >> 20) + " MiB";
}

}  // namespace grader
