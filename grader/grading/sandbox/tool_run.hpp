#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "sandbox/file_broker.hpp"
#include "support/workers.hpp"

namespace grader {

struct ToolLimits {
  double cpu_seconds = 30;
  std::uint64_t memory_bytes = 1U << 30;  // of address space
  std::uint64_t file_bytes = 64U << 20;   // of each file that it writes
  Clock::time_point deadline = Clock::now() + std::chrono::minutes(5);
};

struct ToolCommand {
  std::vector<std::string> words;  // the first is an absolute path
  std::vector<std::string> environment = {};
  ToolLimits limits = {};
};

struct ToolResult {
  enum class End { success, failure, cpu_limit, memory_limit, file_limit, deadline };

  End end = End::success;
  std::string output;  // the start of standard output and standard error
  double cpu_seconds = 0;

  bool succeeded() const { return end == End::success; }
};

// Runs one program with no input and none of our environment or descriptors. It does not outlive
// the caller. `confine` runs in the child, just before exec(). With a `broker`, the program gets
// its files from that. Throws GraderFault if `confine` throws, or if the program cannot be started.
ToolResult run_tool(const ToolCommand& command, const std::function<void()>& confine = {},
                    FileBroker* broker = nullptr);

}  // namespace grader
