#include "compile/build.hpp"
#include "compile/build_folder.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

// It is compiled without the precompiled header, which would hide a header that cannot be read.
// These reach the C library's headers and the kernel's, and cost little.
constexpr const char* known_good =
    "#include <cerrno>\n#include <climits>\n#include <csignal>\n#include <cstdint>\n"
    "std::uint64_t canary() { return 1; }\n";

void prove_working(BuildFolder& folder, const Limits& limits) {
  folder.put("good.cpp", known_good);
  ToolResult step = folder.compile("good.cpp", BuildFolder::Style::plain);
  if (step.succeeded()) step = folder.link({});
  if (step.succeeded()) return;
  throw GraderFault("the compiler cannot build a correct program here, with " +
                    std::to_string(limits.compile_memory_mb) +
                    " MB of memory: " + printable(step.output, 2000));
}

// The same text, in a file that every user may read, must be out of the compiler's reach.
void prove_confined(BuildFolder& folder) {
  const TempDir outside;
  const fs::path canary = fs::absolute(outside / "canary.cpp");
  write_file(canary, known_good);
  for (const fs::path& path : {outside.path(), canary}) {
    fs::permissions(path, static_cast<fs::perms>(0755));
  }
  if (folder.compile(canary, BuildFolder::Style::plain).succeeded()) {
    throw GraderFault("the compiler could read " + canary.string() +
                      " from its sandbox. Pass --no-sandbox only if you trust the code");
  }
}

}  // namespace

void prove_headers_readable(const BuildOptions& options) {
  BuildFolder folder(options);
  const ToolResult read =
      folder.run(toolchain().compile, {"-M", prelude_file("standard_library.hpp")});
  if (read.succeeded()) return;
  throw GraderFault(
      "the compiler cannot read the whole standard library from its sandbox; build "
      "hashlab again: " +
      printable(read.output, 2000));
}

void prepare_compiler(const BuildOptions& options) {
  BuildFolder folder(options);
  prove_working(folder, options.limits);
  if (options.confined) prove_confined(folder);
}

}  // namespace grader
