#include "doctor/examination.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include "compile/build_folder.hpp"
#include "compile/cache.hpp"
#include "doctor/probe.hpp"
#include "sandbox/landlock.hpp"
#include "sandbox/resources.hpp"
#include "support/text.hpp"
#include "support/workers.hpp"

namespace grader {
namespace {

using Level = HostFact::Level;
using Outlook = std::pair<Level, std::string>;

Outlook examine_compiler(const Limits& limits) {
  prepare_compiler({.limits = limits, .confined = false});
  return {Level::good, compiler_version() + " builds a correct program"};
}

Outlook examine_precompiled_header(const Limits& limits) {
  BuildFolder folder({.limits = limits, .confined = false});
  folder.put("quick.cpp", "#include \"" + prelude_file("common.hpp").string() + "\"\n");
  // With -H, the compiler marks a precompiled header that it takes with "!".
  const ToolResult result = folder.run(toolchain().compile, {"-H", "quick.cpp"});
  if (result.succeeded() && result.output.starts_with('!')) return {Level::good, "in use"};
  return {Level::note,
          "missing, or made by another compiler, so compiling is slower; build or install hashlab "
          "again"};
}

std::string name_of(ToolSandbox::Method method) {
  using Method = ToolSandbox::Method;
  if (method == Method::landlock) return fmt::format("Landlock {}", landlock_version());
  if (method == Method::jail) return "a chroot jail (there is no Landlock)";
  if (method == Method::bubblewrap) return "bubblewrap (there is no Landlock)";
  return "a file broker (there is no Landlock or bubblewrap)";
}

Outlook examine_compiler_sandbox(const Limits& limits) {
  prepare_compiler({.limits = limits});
  prove_headers_readable({.limits = limits});
  return {Level::good, name_of(toolchain_sandbox(true).method()) +
                           " and seccomp; a world-readable file is out of reach"};
}

Outlook examine_program_sandbox(const Limits& limits, bool confine_compiler) {
  run_probe(limits, confine_compiler);
  return {Level::good,
          "seccomp refused a file, a socket, a fork and a signal; AddressSanitizer found a use of "
          "freed memory, at its line"};
}

Outlook examine_resources(const Limits& limits) {
  const Allowance allowed = allowance();
  const unsigned each = limits.job_memory_mb();
  const std::uint64_t memory_mb = allowed.memory_bytes >> 20;
  const std::string text = fmt::format("{:.3g} CPUs and {} MB", allowed.cpus, memory_mb);
  if (memory_mb >= each) return {Level::good, text};
  return {Level::finding,
          fmt::format("{}, but the assignment's limits let one job take {} MB", text, each)};
}

Outlook examine_scratch_space() {
  constexpr std::uint64_t wanted_mb = 256;
  const fs::path folder = fs::temp_directory_path();
  const std::uint64_t free_mb = fs::space(folder).available >> 20;
  const std::string text = fmt::format("{} has {} MB free", folder.string(), free_mb);
  if (free_mb >= wanted_mb) return {Level::good, text};
  return {Level::finding,
          fmt::format("{}, and grading may need {} MB; set TMPDIR", text, wanted_mb)};
}

Outlook examine_cache() {
  const fs::path folder = BuildCache().folder();
  if (!folder.empty() && access(folder.c_str(), W_OK) == 0) return {Level::good, folder};
  return {Level::note,
          "there is no private folder for it, so every file is compiled anew; set "
          "HASHLAB_CACHE_DIR"};
}

}  // namespace

std::vector<HostFact> examine_host(const Assignment& assignment) {
  const Limits& limits = assignment.limits;
  std::vector<HostFact> facts;
  const auto holds = [&](const std::string& topic, const std::function<Outlook()>& examine) {
    try {
      run_before_stopping([&] {
        const auto [level, text] = examine();
        facts.push_back({topic, level, printable(text)});
      });
    } catch (const std::exception& error) {
      facts.push_back({topic, Level::finding, printable(error.what())});
    }
    return facts.back().level != Level::finding;
  };

  if (holds("compiler", [&] { return examine_compiler(limits); })) {
    holds("precompiled header", [&] { return examine_precompiled_header(limits); });
    const bool is_confined =
        holds("compiler sandbox", [&] { return examine_compiler_sandbox(limits); });
    holds("program sandbox", [&] { return examine_program_sandbox(limits, is_confined); });
  }
  holds("resources", [&] { return examine_resources(limits); });
  holds("temporary folder", examine_scratch_space);
  holds("cache", examine_cache);
  return facts;
}

}  // namespace grader
