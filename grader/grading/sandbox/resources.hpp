#pragma once

#include <sys/types.h>

#include <cstdint>

#include "support/files.hpp"

namespace grader {

// What this process may use. In a container that is often far less than the host has.
struct Allowance {
  double cpus = 1;
  std::uint64_t memory_bytes = 0;
};

// The least of the affinity mask, the host's memory and the limits of every enclosing cgroup, v1
// or v2. `root` is where proc/ and sys/ are found.
Allowance allowance(const fs::path& root = "/");

// How many jobs of that size fit the allowance at once. At least 1.
unsigned usable_jobs(unsigned memory_mb_each, const Allowance& available = allowance());

// The share of one CPU that this process gets when it asks for all of it. It spins for that long.
double cpu_share_on_offer(double seconds);

struct ProcessUsage {
  double cpu_seconds = 0;
  std::uint64_t resident_bytes = 0;  // page tables included
  bool asleep = false;               // waiting or stopped, as opposed to wanting a CPU
};

// All zero once the process has gone. Cheap enough to ask every few milliseconds.
ProcessUsage usage_of(pid_t process);

}  // namespace grader
