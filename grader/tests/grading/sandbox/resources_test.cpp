#include "sandbox/resources.hpp"

#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <vector>

namespace grader {
namespace {

constexpr std::uint64_t megabyte = 1 << 20;

TEST(Allowance, IsTheLeastOfEveryEnclosingVersion2Group) {
  const TempDir root;
  write_file(root / "proc/self/cgroup", "0::/course/job\n");
  write_file(root / "sys/fs/cgroup/course/cpu.max", "50000 100000\n");
  write_file(root / "sys/fs/cgroup/course/memory.max", "max\n");
  write_file(root / "sys/fs/cgroup/course/job/cpu.max", "max 100000\n");
  write_file(root / "sys/fs/cgroup/course/job/memory.max", "268435456\n");
  EXPECT_EQ(allowance(root.path()).cpus, 0.5);
  EXPECT_EQ(allowance(root.path()).memory_bytes, 256 * megabyte);
}

TEST(Allowance, FindsVersion1LimitsInAContainerThatShowsTheHostsPath) {
  const TempDir root;
  write_file(root / "proc/self/cgroup", "5:memory:/docker/1f\n3:cpu,cpuacct:/docker/1f\n");
  write_file(root / "sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "25000\n");
  write_file(root / "sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n");
  write_file(root / "sys/fs/cgroup/memory/memory.limit_in_bytes", "134217728\n");
  EXPECT_EQ(allowance(root.path()).cpus, 0.25);
  EXPECT_EQ(allowance(root.path()).memory_bytes, 128 * megabyte);
}

TEST(Allowance, IsTheHostsWhereNoGroupSetsALimit) {
  const TempDir root;
  const Allowance host = allowance(root.path());
  write_file(root / "proc/self/cgroup", "5:memory:/\n3:cpu:/\n");
  write_file(root / "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
  write_file(root / "sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  write_file(root / "sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
  EXPECT_GE(host.cpus, 1);
  EXPECT_EQ(allowance(root.path()).cpus, host.cpus);
  EXPECT_EQ(allowance(root.path()).memory_bytes, host.memory_bytes);
}

TEST(UsableJobs, FollowsTheScarcerOfCpusAndMemory) {
  EXPECT_EQ(usable_jobs(600, {0.5, 768 * megabyte}), 1U);
  EXPECT_EQ(usable_jobs(600, {16, 2000 * megabyte}), 3U);
  EXPECT_EQ(usable_jobs(600, {4, 64000 * megabyte}), 4U);
  EXPECT_EQ(usable_jobs(600, {4, 100 * megabyte}), 1U);
}

TEST(Usage, ShowsMemorySleepAndTheEndOfAProcess) {
  const pid_t child = fork();
  if (child == 0) {
    const std::vector<char> memory(32 * megabyte, 'x');
    raise(SIGSTOP);
    _exit(memory.back());
  }
  waitpid(child, nullptr, WUNTRACED);
  const ProcessUsage stopped = usage_of(child);
  kill(child, SIGKILL);
  waitpid(child, nullptr, 0);
  EXPECT_TRUE(stopped.asleep);
  EXPECT_GT(stopped.cpu_seconds, 0);
  EXPECT_GE(stopped.resident_bytes, 30 * megabyte);
  EXPECT_FALSE(usage_of(getpid()).asleep);
  EXPECT_EQ(usage_of(child).resident_bytes, 0U);
}

}  // namespace
}  // namespace grader
