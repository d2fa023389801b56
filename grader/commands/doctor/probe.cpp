#include "doctor/probe.hpp"

#include <fmt/core.h>

#include "compile/build.hpp"
#include "intake/stubs.hpp"
#include "sandbox/subject_confinement.hpp"
#include "session/session.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

// It runs as a static initialiser, the earliest that a student's code can.
constexpr const char* probe_source = R"(
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cassert>
#include <csignal>

static volatile std::sig_atomic_t trapped;

static bool went_through(long result) {
  const bool success = result >= 0 && !trapped;
  trapped = false;
  return success;
}

static volatile int probe = [] {
  std::signal(SIGSYS, [](int) { trapped = true; });
  char byte;
  const bool reads_a_file = went_through(read(open(canary, O_RDONLY | O_CLOEXEC), &byte, 1));
  const bool opens_a_socket = went_through(socket(AF_UNIX, SOCK_STREAM, 0));
  const bool signals_its_parent = went_through(kill(getppid(), 0));
  const pid_t self = getpid();
  const bool forks = went_through(fork());
  if (getpid() != self) _exit(0);
  assert(!reads_a_file);
  assert(!opens_a_socket);
  assert(!signals_its_parent);
  assert(!forks);
  int* volatile number = new int;
  delete number;
  return *number;
}();
)";

Solution probe_solution(const ExerciseId& exercise, const fs::path& canary) {
  std::string text = known_good_source(exercise);
  text += fmt::format("static const char* canary = R\"path({})path\";", canary.string());
  return {.files = {{"probe.cpp", text + probe_source}}};
}

}  // namespace

void run_probe(const Limits& limits, bool confine_compiler) {
  require_address_space();
  SyscallFilter::require_support();
  const TempDir folder;
  const fs::path canary = fs::absolute(folder / "canary");
  write_file(canary, "open to all");
  for (const fs::path& path : {folder.path(), canary}) {
    fs::permissions(path, static_cast<fs::perms>(0755));
  }
  const ExerciseId& exercise = known_exercises().front();
  const Solution solution = probe_solution(exercise, canary);
  const BuildOptions options{.limits = limits, .use_cache = false, .confined = confine_compiler};
  const Build build = build_exercise(exercise, solution, options);
  if (build.library.empty()) throw GraderFault("the probe does not build: " + build.errors);

  Session session(build.library, limits, true);
  session.restart();
  const std::optional<Failure> end = session.pending_failure();
  if (!end) throw GraderFault("AddressSanitizer missed a use of freed memory");
  if (end->message.find("heap-use-after-free") == std::string::npos) {
    throw GraderFault("the probe did not end as it should: " + end->message);
  }
  if (locate(build.library, solution, end->trace, options).empty()) {
    throw GraderFault("a crash cannot be traced to its line: addr2line finds nothing");
  }
}

}  // namespace grader
