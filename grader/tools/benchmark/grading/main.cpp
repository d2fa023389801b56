// grading-benchmark [ROUNDS]: what a grading and the students' kit cost. See docs/performance.md.

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "benchmark/grading/phases.hpp"
#include "benchmark/grading/student_kit.hpp"
#include "benchmark/grading/usage.hpp"
#include "support/installation.hpp"

namespace grader {
namespace {

constexpr const char* floor_row = "floor: g++ -O1 -c";
constexpr const char* kit_row = "kit: build everything";
constexpr const char* first_exercise_row = "kit: test the first exercise";
constexpr const char* median_edit_row = "kit: after an edit, median";
constexpr const char* slowest_edit_row = "kit: after an edit, slowest";
constexpr const char* experiments_row = "kit: the experiments";
constexpr const char* usual_row = "usual autograder";
constexpr const char* whole_row = "whole grading, no cache";
constexpr const char* one_job_row = "the same, with one job";
constexpr const char* changed_row = "after one file changed";
constexpr const char* stubs_row = "the stubs, no cache";

class GradingBenchmark {
 public:
  GradingBenchmark() { setenv("HASHLAB_CACHE_DIR", (folder_ / "cache").c_str(), 1); }

  void run_round() {
    fs::remove_all(folder_ / "cache");
    solved_.put_in_reference();
    note(floor_row, usage_of_script(R"(for file in "$2"/*/*.cpp; do
                                         "$1" -std=c++20 -O1 -I "$3" -c "$file" -o "$4"
                                       done)",
                                    {COMPILER, solved_.student_folder(),
                                     data_dir() / "handout/include", folder_ / "floor.o"}));
    time_kit();
    time_gradings();
  }

  void print() const {
    fmt::print("{:<32}{:>8}{:>8}{:>10}\n", "median", "CPU s", "wall s", "peak MB");
    for (const std::string& row : order_) {
      const Usage usage = median_of(rows_.at(row));
      if (row == "  compile") fmt::print("a whole grading, by phase:\n");
      fmt::print("{:<32}{:>8.2f}", row, usage.cpu_seconds);
      if (usage.peak_mb > 0) fmt::print("{:>8.2f}{:>10.0f}", usage.wall_seconds, usage.peak_mb);
      fmt::print("\n");
    }
    const auto cpu = [&](const char* row) { return median_of(rows_.at(row)).cpu_seconds; };
    fmt::print("\n");
    print_ratio("whole, one job / floor", cpu(one_job_row) / cpu(floor_row), 1);
    print_ratio("whole / usual autograder", cpu(whole_row) / cpu(usual_row), 1.0 / 3);
    print_ratio("one file changed / whole", cpu(changed_row) / cpu(whole_row), 1.0 / 3);
    print_ratio("stubs / whole", cpu(stubs_row) / cpu(whole_row), 0.2);
    print_ratio("wall / CPU, two jobs",
                median_of(rows_.at(whole_row)).wall_seconds / cpu(whole_row), 0.6);
    print_ratio("kit, everything / floor", cpu(kit_row) / cpu(floor_row), 3.5);
    print_ratio("kit, first exercise / floor", cpu(first_exercise_row) / cpu(floor_row), 1.5);
    print_ratio("kit, median edit / floor", cpu(median_edit_row) / cpu(floor_row), 0.1);
    print_ratio("kit, slowest edit / floor", cpu(slowest_edit_row) / cpu(floor_row), 0.1);
    print_ratio("kit, experiments / floor", cpu(experiments_row) / cpu(floor_row), 5);
  }

 private:
  void time_kit() {
    unsolved_.remove_build();
    note(kit_row, unsolved_.build_everything());
    unsolved_.remove_build();
    note(first_exercise_row, unsolved_.build_and_test_first_exercise());

    solved_.remove_build();
    note(usual_row, solved_.build_and_test_everything());
    std::vector<Usage> edits;
    for (const ExerciseId& exercise : assignment_.exercise_ids()) {
      edits.push_back(solved_.test_after_edit(exercise));
    }
    note(median_edit_row, median_of(edits));
    note(slowest_edit_row, std::ranges::max(edits, {}, &Usage::cpu_seconds));
    note(experiments_row, solved_.build_and_run_experiments());
  }

  void time_gradings() {
    const fs::path reference = data_dir() / "reference";
    note(whole_row, run_hashlab(reference, "--no-cache --fail-under 100"));
    note(one_job_row, run_hashlab(reference, "--no-cache --fail-under 100", 1));
    // This fills the cache. The file that is then changed is the one whose checks take longest.
    solved_.put_in_reference();
    run_hashlab(solved_.student_folder(), "--fail-under 100");
    solved_.edit({"probing", "probing_table"});
    note(changed_row, run_hashlab(solved_.student_folder(), "--fail-under 100"));
    note(stubs_row, run_hashlab(data_dir() / "student", "--no-cache"));

    const Phases phases = measure_phases(assignment_);
    note("  compile", {phases.compile});
    note("  link", {phases.link});
    note("  start-up", {phases.start_up});
    note("  exact checks", {phases.exact});
    note("  statistical checks", {phases.statistical});
  }

  static Usage run_hashlab(const fs::path& submission, const std::string& options, int jobs = 2) {
    const fs::path hashlab = fs::read_symlink("/proc/self/exe").parent_path() / "hashlab";
    return usage_of_script(fmt::format(R"("$1" grade "$2" --jobs {} 2>&1 {})", jobs, options),
                           {hashlab, submission});
  }

  static void print_ratio(const char* name, double ratio, double target) {
    fmt::print("{:<32}{:>8.3f}   {} the target of {:.2f}\n", name, ratio,
               ratio <= target ? "meets" : "MISSES", target);
  }

  void note(const std::string& row, Usage usage) {
    if (!rows_.contains(row)) order_.push_back(row);
    rows_[row].push_back(usage);
  }

  Assignment assignment_ = load_assignment(default_assignment_file());
  TempDir folder_;
  StudentKit unsolved_{assignment_, folder_ / "unsolved"};
  StudentKit solved_{assignment_, folder_ / "solved"};
  std::vector<std::string> order_;
  std::map<std::string, std::vector<Usage>> rows_;
};

}  // namespace
}  // namespace grader

int main(int count, char** words) try {
  const long rounds = count > 1 ? std::strtol(words[1], nullptr, 10) : 3;
  if (count > 2 || rounds < 1) {
    std::fputs("usage: grading-benchmark [ROUNDS], with at least 1 round\n", stderr);
    return 2;
  }
  grader::GradingBenchmark benchmark;
  for (long round = 1; round <= rounds; ++round) {
    fmt::print(stderr, "round {} of {}\n", round, rounds);
    benchmark.run_round();
  }
  benchmark.print();
} catch (const std::exception& error) {
  std::fprintf(stderr, "grading-benchmark: %s\n", error.what());
  return 3;
}
