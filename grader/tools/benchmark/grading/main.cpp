// grading-benchmark [ROUNDS]: what a grading costs, beside two yardsticks. docs/performance.md.

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "benchmark/grading/phases.hpp"
#include "benchmark/grading/usage.hpp"
#include "release/kit.hpp"

namespace grader {
namespace {

constexpr const char* floor_row = "floor: g++ -O1 -c";
constexpr const char* usual_row = "usual autograder";
constexpr const char* whole_row = "whole grading, no cache";
constexpr const char* one_job_row = "the same, with one job";
constexpr const char* changed_row = "after one file changed";
constexpr const char* stubs_row = "the stubs, no cache";

class GradingBenchmark {
 public:
  GradingBenchmark() {
    setenv("HASHLAB_CACHE_DIR", (folder_ / "cache").c_str(), 1);
    for (const FileEntry& file : kit_sources(assignment_)) write_file(kit_ / file.path, file.bytes);
    for (const ExerciseId& exercise : assignment_.exercise_ids()) {
      const std::string solution = read_file(data_dir() / "reference" / exercise.file());
      write_file(kit_ / "student" / exercise.file(), solution);
    }
    run_hashlab(kit_ / "student", "--fail-under 100");
  }

  void run_round() {
    note(floor_row, usage_of_script(R"(for file in "$2"/student/*/*.cpp; do
                                         "$1" -std=c++20 -O1 -I "$3" -c "$file" -o "$2/floor.o"
                                       done)",
                                    {COMPILER, kit_, data_dir() / "handout/include"}));
    fs::remove_all(kit_ / "build");
    note(usual_row, usage_of_script(R"(cd "$2"
                                       CXX=$1 cmake -B build
                                       cmake --build build -j 2
                                       ctest --test-dir build -j 2)",
                                    {COMPILER, kit_}));
    note(whole_row, run_hashlab(data_dir() / "reference", "--no-cache --fail-under 100"));
    note(one_job_row, run_hashlab(data_dir() / "reference", "--no-cache --fail-under 100", 1));
    // The file whose checks take longest.
    const fs::path changed = kit_ / "student/probing/probing_table.cpp";
    write_file(changed, read_file(changed) + "// changed\n");
    note(changed_row, run_hashlab(kit_ / "student", "--fail-under 100"));
    note(stubs_row, run_hashlab(data_dir() / "student", "--no-cache"));

    const Phases phases = measure_phases(assignment_);
    note("  compile", {phases.compile});
    note("  link", {phases.link});
    note("  start-up", {phases.start_up});
    note("  exact checks", {phases.exact});
    note("  statistical checks", {phases.statistical});
  }

  void print() const {
    fmt::print("{:<28}{:>8}{:>8}{:>10}\n", "median", "CPU s", "wall s", "peak MB");
    for (const std::string& row : order_) {
      const Usage usage = median_of(rows_.at(row));
      if (row == "  compile") fmt::print("a whole grading, by phase:\n");
      fmt::print("{:<28}{:>8.2f}", row, usage.cpu_seconds);
      if (usage.peak_mb > 0) fmt::print("{:>8.2f}{:>10.0f}", usage.wall_seconds, usage.peak_mb);
      fmt::print("\n");
    }
    const auto cpu = [&](const char* row) { return median_of(rows_.at(row)).cpu_seconds; };
    fmt::print("\n");
    print_ratio("whole / floor", cpu(whole_row) / cpu(floor_row), 2);
    print_ratio("whole, one job / floor", cpu(one_job_row) / cpu(floor_row), 1.5);
    print_ratio("whole / usual autograder", cpu(whole_row) / cpu(usual_row), 1.0 / 3);
    print_ratio("one file changed / whole", cpu(changed_row) / cpu(whole_row), 1.0 / 3);
    print_ratio("stubs / whole", cpu(stubs_row) / cpu(whole_row), 0.2);
    print_ratio("wall / CPU, two jobs",
                median_of(rows_.at(whole_row)).wall_seconds / cpu(whole_row), 0.6);
  }

 private:
  static Usage run_hashlab(const fs::path& submission, const std::string& options, int jobs = 2) {
    const fs::path hashlab = fs::read_symlink("/proc/self/exe").parent_path() / "hashlab";
    return usage_of_script(fmt::format(R"("$1" grade "$2" --jobs {} 2>&1 {})", jobs, options),
                           {hashlab, submission});
  }

  static void print_ratio(const char* name, double ratio, double target) {
    fmt::print("{:<28}{:>8.3f}   {} the target of {:.2f}\n", name, ratio,
               ratio <= target ? "meets" : "MISSES", target);
  }

  void note(const std::string& row, Usage usage) {
    if (!rows_.contains(row)) order_.push_back(row);
    rows_[row].push_back(usage);
  }

  Assignment assignment_ = load_assignment(default_assignment_file());
  TempDir folder_;
  fs::path kit_ = folder_ / "kit";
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
