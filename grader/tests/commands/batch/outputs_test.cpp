#include <boost/algorithm/string/replace.hpp>

#include "batch/results.hpp"
#include "report/json.hpp"
#include "report/wording.hpp"
#include "tests/commands/batch/small_class.hpp"

namespace grader {
namespace {

using Outputs = SmallClass;

TEST_F(Outputs, AMixedClassGetsWhatEachWouldAlone) {
  const std::string right = source_in("reference");
  hand_in("right", right);
  hand_in("stub", source_in("student"));
  hand_in("typo", right + "int broken(");
  hand_in("wrong", boost::algorithm::replace_all_copy(right, "return true", "return false"));
  hand_in("x-copier", "#include <" + (folder / "class/right/direct_address.cpp").string() + ">\n");
  write_file(folder / "class/y-cut.zip", "PK\3\4 and no more");
  // So that only the sandbox stands between the copier and the file.
  fs::permissions(folder.path(), fs::perms::others_read | fs::perms::others_exec,
                  fs::perm_options::add);

  const ProgramResult run = batch("out");
  ASSERT_EQ(run.status, 0) << run.err;
  const ProgramResult alone =
      run_hashlab({"grade", "class/wrong", "--config", "small.yaml", "--json", "-"}, folder.path());
  Report named = report_from_json(alone.out);
  named.student = ReportOwner{"wrong"};
  EXPECT_EQ(text_of("out/staff/wrong.json"), to_json(named));
  const double partial = report_from_json(alone.out).score();
  EXPECT_LT(partial, 10);
  EXPECT_EQ(text_of("out/grades.csv"),
            "id,name,score,max_score,status,chaining\n"
            "right,right,10,10,graded,10\n"
            "stub,stub,0,10,graded,0\n"
            "typo,typo,0,10,graded,0\n"
            "wrong,wrong," +
                points_text(partial) + ",10,graded," + points_text(partial) +
                "\n"
                "x-copier,x-copier,0,10,graded,0\n"
                "y-cut,y-cut,0,10,unusable,0\n");

  EXPECT_TRUE(says(run.out, "Needs a human look (4)"));
  EXPECT_TRUE(says(run.err, " left"));
  const std::string index = text_of("out/index.html");
  EXPECT_TRUE(says(index, "Does not compile: direct_address."));
  EXPECT_TRUE(says(index, "cannot read y-cut.zip as a zip"));
  EXPECT_TRUE(says(index, "chaining.direct_address."));
  EXPECT_TRUE(says(text_of("out/students/y-cut.html"), "cannot read y-cut.zip as a zip"));
  EXPECT_EQ(fs::status(folder / "out").permissions() & fs::perms::others_all, fs::perms::none);
}

TEST_F(Outputs, StudentsSeeOnlyWhatTheAssignmentAllows) {
  set_assignment("visibility: after_due_date\n");
  hand_in_distinct(1);
  ASSERT_EQ(batch("out").status, 0);
  EXPECT_EQ(report_from_json(text_of("out/staff/1.json")).seed, "4242");
  EXPECT_LT(report_from_json(text_of("out/students/1.json")).max_score(), 10);

  EXPECT_TRUE(says(batch("out", {"--publish"}).err, "1 from saved results"));
  const Report published = report_from_json(text_of("out/students/1.json"));
  EXPECT_EQ(published.score(), 10);
  EXPECT_EQ(published.seed, std::nullopt);
  EXPECT_FALSE(says(text_of("out/students/1.html"), "4242"));

  ASSERT_EQ(batch("out").status, 0);
  EXPECT_EQ(report_from_json(text_of("out/students/1.json")).score(), 10);
  ASSERT_EQ(batch("out", {"--unpublish"}).status, 0);
  EXPECT_LT(report_from_json(text_of("out/students/1.json")).max_score(), 10);
}

TEST_F(Outputs, NamesStayTextAndGroupsShareAScore) {
  hand_in("submission_1", source_in("reference"));
  write_file(folder / "class/submission_metadata.yml",
             "submission_1:\n  :submitters:\n"
             "  - {':name': '=1+1', ':sid': '../../escaped'}\n"
             "  - {':name': '<script>\"x\", y', ':sid': '7'}\n");
  write_file(folder / "sheet.csv", "Student,ID,SIS User ID,Small (5)\nA,1,7,\nB,2,8,\nC,3,9,\n");
  write_file(folder / "groups.csv", "name,user_id,group_name\nA,7,G\nB,8,G\nC,9,\n");

  const ProgramResult run = batch("out", {"--gradebook", "sheet.csv", "--groups", "groups.csv"});
  ASSERT_EQ(run.status, 0) << run.err;
  EXPECT_EQ(text_of("out/grades.csv"),
            "id,name,score,max_score,status,chaining\n"
            "7,\"<script>\"\"x\"\", y\",10,10,graded,10\n"
            "8,B,10,10,graded,10\n"
            "../../escaped,'=1+1,10,10,graded,10\n");
  EXPECT_EQ(text_of("out/gradebook.csv"),
            "Student,ID,SIS User ID,Small (5)\nA,1,7,10\nB,2,8,10\nC,3,9,\n");
  EXPECT_TRUE(says(run.out, "with no submission (1):\n  C (9)"));
  const std::string index = text_of("out/index.html");
  EXPECT_TRUE(says(index, "&lt;script&gt;&quot;x&quot;, y"));
  EXPECT_EQ(index.find("<script"), index.rfind("<script>// Searches"));
  EXPECT_FALSE(fs::exists(folder / "escaped.json"));
  EXPECT_EQ(std::distance(fs::directory_iterator(folder / "out/students"), {}), 6);
}

TEST_F(Outputs, BadRequestsAreRefusedBeforeAnyGrading) {
  hand_in_distinct(1);
  write_file(folder / "sheet.csv", "ID,Small (5)\n77,\n");
  write_file(folder / "mine/grades.csv", "typed by hand");
  write_file(folder / "newer/hashlab-batch.json", "{\"format\": 2}");
  const auto expect_refusal = [](const ProgramResult& run, const std::string& words) {
    EXPECT_EQ(run.status, 2);
    EXPECT_TRUE(says(run.err, words));
  };
  for (const char* shard : {"0/2", "3/2", "1", "1/2x", "1/0", "a/b"}) {
    expect_refusal(batch("out", {"--shard", shard}), "--shard takes I/N");
  }
  expect_refusal(batch("out", {"--gradebook", "sheet.csv"}), "no row has the id");
  expect_refusal(batch("out", {"--scale"}), "needs --gradebook");
  expect_refusal(batch("out", {"--regrade", "2"}), "nobody has the id '2'");
  expect_refusal(batch("out", {"--layout", "canvas"}), "holds no submission");
  expect_refusal(batch("class"), "the export itself");
  expect_refusal(batch("mine"), "would be overwritten");
  expect_refusal(batch("newer"), "not of format 1");
  EXPECT_FALSE(fs::exists(folder / "out"));
  EXPECT_EQ(text_of("mine/grades.csv"), "typed by hand");
}

TEST(ClassResults, AGradersFaultIsNoScoreAndARepeatedIdIsFlagged) {
  const auto report_with = [](Status status) {
    return Report{.parts = {{"p", "P", {{.id = "p.e.c", .status = status, .max_score = 5}}}}};
  };
  ClassResults results({{{{"A", "x"}}, {}}, {{{"a", "y"}}, {}}, {{{"b", "z"}}, {}}},
                       report_with(Status::skipped));
  results.record(0, report_with(Status::failed), {});
  results.record(1, report_with(Status::failed), {});
  results.record(2, report_with(Status::grader_error), {});
  EXPECT_EQ(grades_csv(results),
            "id,name,score,max_score,status,p\n"
            "A,x,0,5,duplicate,0\na,y,0,5,duplicate,0\nb,z,,5,grader_error,\n");
  EXPECT_EQ(results.students[1].report_name, "a~2");
  EXPECT_EQ(results.tallies.at("p.e.c").failed, 2U);
}

}  // namespace
}  // namespace grader
