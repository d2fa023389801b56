#include "sandbox/resources.hpp"

#include <fcntl.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdlib>
#include <ctime>

#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// Empty if it cannot be read.
std::string kernel_text(const fs::path& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string text;
  if (file) read_all(file.get(), text);
  return text;
}

// What follows the label, or "0".
const char* after(const std::string& text, std::string_view label) {
  const std::size_t at = text.find(label);
  return at == std::string::npos ? "0" : text.c_str() + at + label.size();
}

std::uint64_t kilobytes_after(const std::string& text, std::string_view label) {
  return std::strtoull(after(text, label), nullptr, 10) * 1024;
}

// "No limit" is an absent file, "max" or -1, none of which reads as a positive number.
void apply_cgroup(const fs::path& group, Allowance& allowed) {
  const auto number_in = [&](const char* name) {
    return std::strtod(kernel_text(group / name).c_str(), nullptr);
  };
  const auto limit_cpus = [&](double quota, double period) {
    if (quota > 0 && period > 0) allowed.cpus = std::min(allowed.cpus, quota / period);
  };
  const std::string both = kernel_text(group / "cpu.max");
  limit_cpus(std::strtod(both.c_str(), nullptr), std::strtod(after(both, " "), nullptr));
  limit_cpus(number_in("cpu.cfs_quota_us"), number_in("cpu.cfs_period_us"));
  for (const char* name : {"memory.max", "memory.limit_in_bytes"}) {
    const double bytes = number_in(name);
    if (bytes > 0 && bytes < static_cast<double>(allowed.memory_bytes)) {
      allowed.memory_bytes = static_cast<std::uint64_t>(bytes);
    }
  }
}

}  // namespace

Allowance allowance(const fs::path& root) {
  cpu_set_t cores;
  Allowance allowed;
  allowed.cpus = sched_getaffinity(0, sizeof cores, &cores) == 0
                     ? CPU_COUNT(&cores)
                     : static_cast<double>(sysconf(_SC_NPROCESSORS_ONLN));
  allowed.memory_bytes = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * getpagesize();

  // Each line is "id:controllers:path". A container may show the host's path, and mount only its
  // own group, so every folder from the mount down is tried.
  for (const std::string& line : split_lines(kernel_text(root / "proc/self/cgroup"))) {
    const std::size_t first = line.find(':');
    const std::size_t second = line.find(':', first + 1);
    if (second == std::string::npos) continue;
    fs::path group = root / "sys/fs/cgroup" / line.substr(first + 1, second - first - 1);
    apply_cgroup(group, allowed);
    for (const fs::path& name : fs::path(line.substr(second + 1)).relative_path()) {
      apply_cgroup(group /= name, allowed);
    }
  }
  return allowed;
}

unsigned usable_jobs(unsigned memory_mb_each, const Allowance& available) {
  const std::uint64_t by_memory = (available.memory_bytes >> 20) / std::max(memory_mb_each, 1U);
  const auto by_cpus = static_cast<std::uint64_t>(std::ceil(available.cpus));
  return static_cast<unsigned>(std::max<std::uint64_t>(1, std::min(by_memory, by_cpus)));
}

double cpu_share_on_offer(double seconds) {
  const auto start = std::chrono::steady_clock::now();
  const std::clock_t cpu_at_start = std::clock();
  std::chrono::duration<double> passed{};
  while (passed.count() < seconds) passed = std::chrono::steady_clock::now() - start;
  return static_cast<double>(std::clock() - cpu_at_start) / CLOCKS_PER_SEC / passed.count();
}

ProcessUsage usage_of(pid_t process) {
  const std::string status = kernel_text("/proc/" + std::to_string(process) + "/status");
  clockid_t clock{};
  timespec used{};
  if (status.empty() || clock_getcpuclockid(process, &clock) != 0 ||
      clock_gettime(clock, &used) != 0) {
    return {};
  }
  const char state = *after(status, "\nState:\t");
  return {static_cast<double>(used.tv_sec) + static_cast<double>(used.tv_nsec) / 1e9,
          kilobytes_after(status, "\nVmRSS:") + kilobytes_after(status, "\nVmSwap:") +
              kilobytes_after(status, "\nVmPTE:"),
          state == 'S' || state == 'T' || state == 't'};
}

}  // namespace grader
