#include <csignal>
#include <map>

#include "report/json.hpp"
#include "tests/commands/batch/small_class.hpp"

namespace grader {
namespace {

class Resume : public SmallClass {
 protected:
  static std::string full_marks_for(int count) {
    std::string text = "id,name,score,max_score,status,chaining\n";
    for (int id = 1; id <= count; ++id) {
      text.append(std::to_string(id)).append(",").append(std::to_string(id));
      text += ",10,10,graded,10\n";
    }
    return text;
  }

  // Sends the signal as soon as that student's reports are written. `env` undoes the shell's way of
  // making a background command ignore Ctrl-C.
  ProgramResult stopped_after(const std::string& student, const std::string& signal) const {
    const std::string script = R"(student=$1 signal=$2; shift 2
      env --default-signal=INT "$@" &
      while [ ! -e "out/students/$student.html" ] && kill -0 $!; do sleep 0.02; done
      kill -s "$signal" $!
      wait $!)";
    return batch(
        "out", {"--jobs", "1"},
        {"env", "TMPDIR=" + folder.path().string(), "bash", "-c", script, "stop", student, signal});
  }

  std::map<fs::path, std::string> saved_results() const {
    std::map<fs::path, std::string> results;
    for (const fs::path& file : fs::directory_iterator(folder / "out/saved")) {
      if (file.extension() == ".json") results[file] = read_file(file);
    }
    return results;
  }
};

TEST_F(Resume, AfterCtrlCAndAfterAKill) {
  hand_in_distinct(5);
  const ProgramResult interrupted = stopped_after("1", "INT");
  EXPECT_EQ(interrupted.status, 128 + SIGINT);
  EXPECT_TRUE(says(interrupted.err, "repeat the command to continue"));
  EXPECT_EQ(stopped_after("3", "KILL").status, 128 + SIGKILL);
  const std::size_t saved = saved_results().size();
  EXPECT_LT(saved, 5U);
  EXPECT_FALSE(fs::exists(folder / "out/grades.csv"));

  EXPECT_TRUE(
      says(batch("out").err, "5 of 5 done, " + std::to_string(saved) + " from saved results"));
  ASSERT_EQ(batch("unbroken").status, 0);
  EXPECT_EQ(text_of("out/grades.csv"), full_marks_for(5));
  EXPECT_EQ(text_of("out/grades.csv"), text_of("unbroken/grades.csv"));
  EXPECT_EQ(text_of("out/index.html"), text_of("unbroken/index.html"));
}

TEST_F(Resume, GradesAgainOnlyWhatChanged) {
  hand_in_distinct(2);
  ASSERT_EQ(batch("out").status, 0);
  write_file(saved_results().begin()->first, "{\"format\": 1, \"sco");
  EXPECT_TRUE(says(batch("out").err, "2 of 2 done, 1 from saved results"));
  EXPECT_TRUE(says(batch("out", {"--regrade", "2"}).err, "2 of 2 done, 1 from saved results"));

  hand_in("2", source_in("student"));
  EXPECT_TRUE(says(batch("out").err, "2 of 2 done, 1 from saved results"));
  EXPECT_TRUE(says(text_of("out/grades.csv"), "2,2,0,10"));

  fs::remove_all(folder / "class/2");
  EXPECT_FALSE(says(batch("out", {"--seed", "1"}).err, "from saved results"));
  set_assignment("feedback: hint\n");
  EXPECT_TRUE(says(batch("out").err, "1 from saved results"));
  set_assignment("limits: {memory_mb: 300}\n");
  EXPECT_FALSE(says(batch("out").err, "from saved results"));
  EXPECT_EQ(text_of("out/grades.csv"), full_marks_for(1));
  EXPECT_FALSE(fs::exists(folder / "out/students/2.html"));
}

TEST_F(Resume, AWorkersDeathCostsOnlyItsOwnUploadAndOnlyUntilTheNextRun) {
  hand_in_distinct(3);
  // The batch's other child, which cleans up after it, leads a session.
  const std::string script = R"("$@" &
    while [ ! -e out/students/1.html ] && kill -0 $!; do sleep 0.02; done
    until [ "$worker" ] || ! kill -0 $!; do
      worker=$(cat /proc/[0-9]*/stat 2>/dev/null | awk -v p=$! '$4 == p && $6 != $1 { print $1 }')
    done
    kill -s KILL $worker
    wait $!)";
  const ProgramResult run = batch("out", {"--jobs", "1"}, {"bash", "-c", script, "kill"});
  EXPECT_EQ(run.status, 3);
  EXPECT_TRUE(says(text_of("out/grades.csv"), ",,10,grader_error,\n"));

  EXPECT_TRUE(says(batch("out").err, "3 of 3 done, 2 from saved results"));
  EXPECT_EQ(text_of("out/grades.csv"), full_marks_for(3));
}

TEST_F(Resume, AfterAWriteThatFindsNoRoom) {
  hand_in_distinct(2);
  ASSERT_EQ(batch("out", {"--shard", "1/2"}).status, 0);
  const auto before = saved_results();
  fs::create_symlink("/dev/full", folder / "out/staff/2.json");

  const ProgramResult full = batch("out");
  EXPECT_EQ(full.status, 2);
  EXPECT_TRUE(says(full.err, "out/staff/2.json: No space left on device"));
  EXPECT_EQ(saved_results().at(before.begin()->first), before.begin()->second);

  fs::remove(folder / "out/staff/2.json");
  EXPECT_TRUE(says(batch("out").err, "2 from saved results"));
  EXPECT_EQ(text_of("out/grades.csv"), full_marks_for(2));
}

// A small file system in a mount namespace of its own, which not every container allows.
TEST_F(Resume, AfterARealDiskHasFilledUp) {
  fs::create_directory(folder / "disk");
  const Words mounted{"unshare", "--mount", "sh", "-c"};
  const std::string mount = "mount -t tmpfs -o size=1m none disk";
  Words probe = mounted;
  probe.push_back(mount);
  if (run_program(probe, folder.path()).status != 0) GTEST_SKIP() << "cannot mount a tmpfs here";

  hand_in_distinct(2);
  Words prefix = mounted;
  prefix.insert(prefix.end(), {mount + R"( && "$@" --shard 1/2 || exit 9
    cp -r disk/out before
    cat /dev/zero >disk/filler
    "$@"
    echo "status $?" >&2
    diff -r before disk/out || exit 8
    rm disk/filler
    "$@" && cp disk/out/grades.csv .)",
                               "fill"});
  const ProgramResult run = batch("disk/out", {}, prefix);
  ASSERT_EQ(run.status, 0) << run.out << run.err;
  EXPECT_TRUE(says(run.err, "No space left on device\nThe results so far are saved."));
  EXPECT_TRUE(says(run.err, "status 2"));
  EXPECT_EQ(text_of("grades.csv"), full_marks_for(2));
}

TEST_F(Resume, ShardsShareAFolderAndALastRunGathersThem) {
  hand_in_distinct(3);
  const std::string together = R"(for i in 1 2; do "$@" --shard $i/2 & done; wait)";
  const ProgramResult shards = batch("out", {}, {"sh", "-c", together, "shards"});
  EXPECT_TRUE(says(shards.err, "2 of 2 done\n"));
  EXPECT_TRUE(says(shards.err, "1 of 1 done\n"));
  EXPECT_FALSE(fs::exists(folder / "out/grades.csv"));

  EXPECT_TRUE(says(batch("out").err, "3 of 3 done, 3 from saved results"));
  EXPECT_EQ(text_of("out/grades.csv"), full_marks_for(3));
}

// That release wrote first_release/, with --publish and a Canvas sheet. Its pages are left out.
TEST_F(Resume, AFolderOfTheFirstReleaseGoesOn) {
  fs::copy(data_dir() / "grader/tests/commands/batch/first_release", folder / "out",
           fs::copy_options::recursive);
  const std::string old_header =
      text_of("out/grades.csv").substr(0, text_of("out/grades.csv").find('\n'));
  set_assignment("visibility: after_published\n");
  write_file(folder / "class/a_101_9001_direct_address.cpp", source_in("reference"));
  write_file(folder / "class/b_102_9003_direct_address.cpp", source_in("reference"));
  const std::string head = "Student,ID,Section,PA3 (77)\n    Points Possible,,,10.00\n";
  write_file(folder / "sheet.csv", head + "A,101,L1,7.00\nB,102,L1,0.00\n");

  const ProgramResult run = batch("out", {"--gradebook", "sheet.csv"});
  ASSERT_EQ(run.status, 0) << run.err;
  EXPECT_EQ(text_of("out/grades.csv"),
            old_header + "\n101,a,10,10,graded,10\n102,b,10,10,graded,10\n");
  EXPECT_EQ(text_of("out/gradebook.csv"), head + "A,101,L1,7.00\nB,102,L1,10\n");
  EXPECT_TRUE(says(run.out, "Marks that changed since the last run (1):\n  B (102): 0 -> 10\n"));
  EXPECT_EQ(report_from_json(text_of("out/students/102.json")).score(), 10) << "still published";
}

}  // namespace
}  // namespace grader
