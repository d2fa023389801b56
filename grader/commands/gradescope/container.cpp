#include "gradescope/container.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "config/number.hpp"
#include "support/text.hpp"

namespace grader {

std::optional<double> platform_timeout() {
  const char* const value = std::getenv("TIMEOUT_SECONDS");
  const std::optional<double> seconds = parse_number(trim(value == nullptr ? "" : value));
  return seconds && *seconds > 0 ? seconds : std::nullopt;
}

std::vector<std::string> fit_limits(Limits& limits, const Allowance& available,
                                    std::optional<double> timeout) {
  // The rest is for the platform's own start, and for writing the results.
  constexpr double usable_share = 0.75;
  // For hashlab and the platform's harness.
  constexpr std::uint64_t reserved_mb = 128;

  std::vector<std::string> notes;
  if (timeout && limits.total_seconds > *timeout * usable_share) {
    limits.total_seconds = *timeout * usable_share;
    notes.push_back(
        fmt::format("limits.total_seconds was lowered to {:g}: the platform stops a "
                    "run after {:g} seconds.",
                    limits.total_seconds, *timeout));
  }
  const std::uint64_t container_mb = available.memory_bytes >> 20;
  const std::uint64_t usable_mb = container_mb - std::min(reserved_mb, container_mb / 2);
  const auto fit_memory = [&](unsigned& limit, const char* key) {
    if (container_mb == 0 || limit <= usable_mb) return;
    limit = static_cast<unsigned>(usable_mb);
    notes.push_back(fmt::format("limits.{} was lowered to {}: the container has {} MB.", key, limit,
                                container_mb));
  };
  fit_memory(limits.memory_mb, "memory_mb");
  fit_memory(limits.compile_memory_mb, "compile_memory_mb");
  return notes;
}

std::vector<std::string> close_to_others(const fs::path& root) {
  constexpr fs::perms others = fs::perms::group_all | fs::perms::others_all;
  std::vector<std::string> notes;
  for (const char* name : {"submission", "results", "submission_metadata.json", "source"}) {
    std::error_code error;
    const fs::file_status status = fs::status(root / name, error);
    if (!fs::exists(status) || (status.permissions() & others) == fs::perms::none) continue;
    fs::permissions(root / name, others, fs::perm_options::remove, error);
    if (error) {
      notes.push_back(fmt::format("{} could not be closed to other users: {}.",
                                  (root / name).string(), error.message()));
    }
  }
  return notes;
}

}  // namespace grader
