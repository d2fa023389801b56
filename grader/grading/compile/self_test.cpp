#include "compile/build.hpp"
#include "compile/workshop.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

constexpr const char* known_good = "#include <stdint.h>\nuint64_t canary() { return 1; }\n";

void prove_working(Workshop& workshop, const Limits& limits) {
  workshop.put("good.cpp", known_good);
  ToolResult step = workshop.compile("good.cpp", Workshop::Style::plain);
  if (step.succeeded()) step = workshop.link({});
  if (step.succeeded()) return;
  throw GraderFault("the compiler cannot build a correct program here, with " +
                    std::to_string(limits.compile_memory_mb) +
                    " MB of memory: " + printable(step.output, 2000));
}

// The same text, in a file that every user may read, must be out of the compiler's reach.
void prove_confined(Workshop& workshop) {
  const TempDir outside;
  const fs::path canary = fs::absolute(outside / "canary.cpp");
  write_file(canary, known_good);
  for (const fs::path& path : {outside.path(), canary}) {
    fs::permissions(path, static_cast<fs::perms>(0755));
  }
  if (workshop.compile(canary, Workshop::Style::plain).succeeded()) {
    throw GraderFault("the compiler could read " + canary.string() +
                      " from its sandbox. Pass --no-sandbox only if you trust the code");
  }
}

}  // namespace

void prepare_compiler(const BuildOptions& options) {
  Workshop workshop(options);
  prove_working(workshop, options.limits);
  if (options.confined) prove_confined(workshop);
}

}  // namespace grader
