#include "tests/commands/audit/replay.hpp"

#include <fmt/core.h>

#include <map>
#include <stdexcept>
#include <utility>

#include "support/text.hpp"
#include "tests/harness/command.hpp"

namespace grader {
namespace {

// A case that hangs has failed. The timer counts CPU time, so a busy host does not trip it.
constexpr const char* replay_main = R"(
#include <sys/time.h>
int main(int count, char** words) {
  testing::InitGoogleTest(&count, words);
  const itimerval limit{{}, {0, 400000}};
  if (count > 1) setitimer(ITIMER_PROF, &limit, nullptr);
  return RUN_ALL_TESTS();
}
)";

// The cases are compiled once. Each solution is a shared library, so that none needs a new link.
class Replay {
 public:
  explicit Replay(const std::vector<Trial>& trials) {
    std::string source = read_file(data_dir() / "student/my_tests.cpp");
    for (const Trial& trial : trials) {
      for (const CheckResult& check : trial.checks) {
        if (check.reproduce.empty() || suites_.contains(check.reproduce)) continue;
        const std::string suite = "case" + std::to_string(suites_.size());
        suites_[check.reproduce] = suite;
        source += fmt::format("#define my_tests {}\n{}\n#undef my_tests\n", suite, check.reproduce);
      }
    }
    if (suites_.empty()) return;
    write_file(folder_ / "my_tests.cpp", source + replay_main);
    use(*trials.front().sample);
    // In a build for coverage, the handout calls libgcov.
    compile({"my_tests.cpp", "-o", "my_tests", "-rdynamic", "./solution.so", "-Wl,--whole-archive",
             REPLAY_HANDOUT, "-Wl,--no-whole-archive", REPLAY_GTEST, "-lgcov"});
  }

  void use(const Sample& sample) {
    if (std::exchange(in_use_, &sample) == &sample) return;
    write_file(folder_ / "solution.cpp", sample.solution.files.front().text);
    // It must call its own inline functions: the handout's copies have no sanitizer in them.
    compile({"solution.cpp", "-shared", "-nodefaultlibs", "-Wl,-Bsymbolic-functions", "-o",
             "solution.so"});
  }

  ProgramResult run_all() const {
    return suites_.empty() ? ProgramResult{} : run({"--gtest_brief=1"});
  }

  bool fails(const std::string& reproduction) const {
    return run({"--gtest_filter=" + suites_.at(reproduction) + ".*", "with-a-limit"}).status != 0;
  }

 private:
  void compile(const std::vector<std::string>& arguments) const {
    std::vector<std::string> words = split_at('|', REPLAY_COMPILER);
    words.insert(words.end(), arguments.begin(), arguments.end());
    const ProgramResult result = run_program(words, folder_.path());
    if (result.status != 0) throw std::runtime_error(result.err.substr(0, 4000));
  }

  ProgramResult run(std::vector<std::string> words) const {
    words.insert(words.begin(), {"env", "ASAN_OPTIONS=detect_leaks=0:symbolize=0", "./my_tests"});
    return run_program(words, folder_.path());
  }

  TempDir folder_;
  std::map<std::string, std::string> suites_;
  const Sample* in_use_ = nullptr;
};

}  // namespace

std::vector<std::string> replay_reproductions(const std::vector<Trial>& trials) {
  std::vector<std::string> complaints;
  Replay replay(trials);
  if (const ProgramResult result = replay.run_all(); result.status != 0) {
    complaints.push_back("a case fails on the reference:\n" + result.out + result.err);
  }
  for (const Trial& trial : trials) {
    for (const CheckResult& check : trial.checks) {
      if (!trial.sample->mutant || check.reproduce.empty()) continue;
      replay.use(*trial.sample);
      if (replay.fails(check.reproduce)) continue;
      complaints.push_back("this passes on " + trial.sample->id() + ":\n" + check.reproduce);
    }
  }
  return complaints;
}

}  // namespace grader
