// The groups of the class page, and the sources for a similarity check.
#include "batch/cause_groups.hpp"
#include "batch/similarity.hpp"
#include "support/digest.hpp"
#include "tests/commands/batch/small_class.hpp"

namespace grader {
namespace {

CheckResult ended_as(Status status, const std::string& message, const std::string& hint = "") {
  return {.id = "p.e.c",
          .exercise = "e",
          .status = status,
          .max_score = 2,
          .message = message,
          .hint = hint};
}

TEST(FirstCauses, OneMistakeIsOneGroupWhateverItsKeysLinesAndNames) {
  CheckResult dropped = ended_as(Status::timeout, "");
  dropped.dropped = true;
  const CheckResult later = ended_as(Status::crashed, "In erase(1): it follows");
  ClassResults results({}, {});
  const auto student_whose_checks = [&](const std::vector<CheckResult>& checks) {
    return StudentResult{.causes = results.share(first_causes({.parts = {{"p", "", checks}}}))};
  };
  results.students = {
      student_whose_checks({ended_as(Status::failed, "find(3)", "Is key 3 in two cells?"), later}),
      student_whose_checks(
          {dropped, ended_as(Status::failed, "find(41)", "Is key 41 in two cells?")}),
      student_whose_checks({ended_as(Status::failed, "find(3)", "Is the table full?")}),
      student_whose_checks(
          {ended_as(Status::build_error, "e.cpp:4:1: error: 'i' was not declared")}),
      student_whose_checks(
          {ended_as(Status::build_error, "u.hpp:9:7: error: 'at' was not declared")}),
      student_whose_checks({ended_as(Status::passed, "")})};
  results.students.resize(9, student_whose_checks({ended_as(Status::missing, "No file.")}));

  const std::vector<CauseGroup> groups = group_by_first_cause(results);
  std::vector<std::vector<std::size_t>> members;
  members.reserve(groups.size());
  for (const CauseGroup& group : groups) members.push_back(group.students);
  EXPECT_EQ(members, (decltype(members){{3, 4}, {0, 1}, {2}, {6, 7, 8}}));
  EXPECT_EQ(groups.at(1).mean_loss, 3);
  EXPECT_EQ(student_whose_checks({ended_as(Status::missing, "No file.")}).causes,
            results.students.back().causes);
}

TEST(SimilaritySources, AreFlatWithEachHeaderOnceAndNoStub) {
  const SourceFile shared{"util.hpp", "shared"};
  const Submission submission{
      .solutions = {{"a", {{{"p/a.cpp", "a"}, shared, {"p/b.cpp", "header"}, {"p/.t.inc", "t"}}}},
                    {"b", {{{"p/b.cpp", "b"}, shared}}},
                    {"c", {.files = {{"p/c.cpp", "stub"}}, .untouched = true}}}};
  std::string listed;
  for (const SourceFile& file : written_sources(submission))
    listed += file.path + "=" + file.text + " ";
  EXPECT_EQ(listed, "a.cpp=a b.cpp=b util.hpp=shared 2-b.cpp=header _t.inc.hpp=t ");
}

using ClassViews = SmallClass;

TEST_F(ClassViews, TheSourcesFollowTheExportAndOtherFilesAreLeftAlone) {
  write_file(folder / "class/1/My Work/Direct_Address (1).cpp", source_in("reference"));
  write_file(folder / "class/1/My Work/notes.txt", "");
  hand_in("2", source_in("reference"));
  hand_in("3", source_in("student"));
  EXPECT_TRUE(says(batch("my out").out, "cd 'my out/similarity' and run"));
  const std::string top = "my out/similarity/";
  EXPECT_EQ(text_of(top + "students/1/direct_address.cpp"), source_in("reference"));
  EXPECT_EQ(std::distance(fs::directory_iterator(folder / top / "students/1"), {}), 1);
  EXPECT_EQ(text_of(top + "base/direct_address.cpp"), source_in("student"));

  write_file(folder / top / "results.jplag", "kept");
  fs::remove_all(folder / "class/2");
  ASSERT_EQ(batch("my out").status, 0);
  EXPECT_EQ(text_of(top + "dolos/info.csv"),
            "filename,ignored\nbase.cpp,true\nstudents/1.cpp,false\n");
  EXPECT_FALSE(fs::exists(folder / top / "students/2"));
  EXPECT_EQ(text_of(top + "results.jplag"), "kept");

  fs::remove(folder / top / ".hashlab-similarity");
  write_file(folder / top / "students/1/mine.txt", "kept");
  EXPECT_TRUE(says(batch("my out").out, "is not hashlab's"));
  EXPECT_EQ(text_of(top + "students/1/mine.txt"), "kept");
}

TEST_F(ClassViews, ThePageShowsTheSumAndLetsOnlyItsOwnScriptRun) {
  set_assignment("due: 2026-10-31 23:59\ntimezone: UTC\nlate: {percent_per_day: 10}\n");
  hand_in("1", source_in("reference"));
  hand_in("2", source_in("student"));
  write_file(folder / "a.csv",
             "id,submitted,add,reason\n1,2026-11-02 09:00,,\n2,,1.5,<i>our slip\n");
  ASSERT_EQ(batch("out", {"--adjustments", "a.csv"}).status, 0);
  const std::string page = text_of("out/index.html");
  for (const char* words :
       {"2 days</small> -2<", ">+1.5<", "&lt;i&gt;our slip", "data-tags=\" late\"",
        "<strong>direct_address</strong> not implemented"}) {
    EXPECT_TRUE(says(page, words));
  }
  EXPECT_TRUE(says(page, "Who</summary><a href=\"staff/2.html\">2</a> </details>"));
  EXPECT_FALSE(says(page, "<!--list"));
  const std::size_t start = page.find("<script>") + 8;
  const std::string script = page.substr(start, page.find("</script>") - start);
  EXPECT_TRUE(says(page, "script-src 'sha256-" + sha256_base64(script) + "'\""));
  EXPECT_FALSE(says(text_of("out/students/1.html"), "script"));
}

}  // namespace
}  // namespace grader
