// One assignment's whole term on Moodle, as the instructor's guide tells it.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "tests/commands/batch/small_class.hpp"

namespace grader {
namespace {

class WholeTerm : public SmallClass {
 protected:
  // Only `universe` and `erase` count, so that the marks do not move when a check is added.
  void set_terms(int weight_of_erase) const {
    set_assignment("");
    const auto blank = nlohmann::json::parse(
        run_hashlab({"list", "--config", "small.yaml", "--json", "-"}, folder.path()).out);
    std::string weights;
    for (const auto& check : blank["parts"][0]["checks"]) {
      const std::string id = check["id"];
      const int weight = id.ends_with(".erase")      ? weight_of_erase
                         : id.ends_with(".universe") ? 1
                                                     : 0;
      weights += fmt::format("  {}: {}\n", id, weight);
    }
    set_assignment(fmt::format(
        "course: CS 201\ndue: 2026-10-31 23:59\ntimezone: America/New_York\n"
        "late: {{percent_per_day: 10}}\nvisibility: after_published\nmanual: {{written: 5}}\n"
        "weights:\n{}",
        weights));
  }

  void submit(const std::string& number, const std::string& source, const std::string& time) {
    hand_in("Synthetic S" + number + "_" + number + "_assignsubmission_file",
            source + "// " + number);
    submitted[number] = time;
  }

  // Downloads the worksheet, runs, and uploads the copy. Only `graded` uploads may be graded.
  std::string run_and_import(int graded, Words flags = {}) {
    std::string sheet =
        "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,"
        "Last modified (submission),Last modified (grade)\n";
    for (const auto& [number, time] : submitted) {
      sheet += fmt::format("Participant {0},Synthetic S{0},Open,{1},15.00,Yes,\"{2}\",-\n", number,
                           moodle[number], time);
    }
    write_file(folder / "worksheet.csv", sheet);
    flags.insert(flags.end(), {"--gradebook", "worksheet.csv"});
    const ProgramResult run = batch("out", flags);
    EXPECT_EQ(run.status, 0) << run.err;
    const auto uploads = std::distance(fs::directory_iterator(folder / "class"), {});
    EXPECT_EQ(says(run.err, fmt::format("done, {} from saved results\n", uploads - graded)),
              uploads > graded)
        << run.err;
    for (const auto& [participant, mark] : column_of("out/gradebook.csv", "Grade")) {
      moodle[participant.substr(participant.find(' ') + 1)] = mark;
    }
    return run.out;
  }

  Words adjusted(const std::string& rows) {
    adjustments += rows;
    write_file(folder / "adjustments.csv", adjustments);
    return {"--adjustments", "adjustments.csv"};
  }

  std::string marks() const {
    std::string text;
    for (const auto& [number, mark] : moodle) text += (mark.empty() ? "-" : mark) + " ";
    return text;
  }

  nlohmann::json shown_to(const std::string& number) const {
    return nlohmann::json::parse(text_of("out/students/" + number + ".json"));
  }

  Cells submitted{{"1", "-"}, {"2", "-"}, {"3", "-"}, {"4", "-"}, {"5", "-"}};
  Cells moodle;
  std::string adjustments = "id,score,add,due,written,reason\n";
};

TEST_F(WholeTerm, EveryMarkEndsRightAndNothingIsGradedTwice) {
  set_terms(1);
  submit("1", source_in("reference"), "Saturday, 31 October 2026, 11:59 PM");
  submit("2", forgetful_source(), "Friday, 30 October 2026, 9:00 AM");
  run_and_import(2);
  EXPECT_EQ(marks(), "10 5 - - - ");
  EXPECT_EQ(shown_to("1")["score"], 0) << "nothing is published yet";

  // The clocks go back on 1 November, and that day is still one day.
  submit("3", source_in("reference"), "Sunday, 1 November 2026, 11:30 PM");
  submit("4", forgetful_source(), "Tuesday, 3 November 2026, 8:00 AM");
  run_and_import(2);
  EXPECT_EQ(marks(), "10 5 9 3.5 - ");

  std::string said = run_and_import(0, adjusted("4,,,2026-11-02,,Ill\n99,,1,,,Typo\n"));
  EXPECT_EQ(marks(), "10 5 9 4.5 - ");
  EXPECT_TRUE(says(said, "Line 3, for '99', matches nobody."));

  set_terms(0);
  said = run_and_import(0);
  EXPECT_EQ(marks(), "10 10 9 9 - ") << "the extension lasts without the option";
  EXPECT_TRUE(
      says(said, "last run (2):\n  Synthetic S2 (2): 5 -> 10\n  Synthetic S4 (4): 4.5 -> 9\n"));

  moodle["3"] = "12.00";
  said = run_and_import(
      0, adjusted("1,,,,5,\n2,,-1,,3.5,Shared code\n3,,,,4,\n4,,,,5,\n5,11,,,,Oral\n"));
  EXPECT_EQ(marks(), "15 12.5 12.00 13.5 11 ");
  EXPECT_TRUE(
      says(said, "(3): the sheet's 12 was changed by hand, and stays. The mark here is 12.6"));

  run_and_import(0, {"--publish"});
  EXPECT_TRUE(says(run_and_import(0), "Changed:   no mark"));
  EXPECT_EQ(marks(), "15 12.5 12.00 13.5 11 ");
  EXPECT_EQ(text_of("out/grades.csv"),
            "id,name,score,max_score,status,chaining,earned,late,adjusted,late_days,written\n"
            "1,Synthetic S1,15,15,graded,10,15,0,0,0,5\n"
            "2,Synthetic S2,12.5,15,graded,10,13.5,0,-1,0,3.5\n"
            "3,Synthetic S3,12.6,15,graded,10,14,1.4,0,1,4\n"
            "4,Synthetic S4,13.5,15,graded,10,15,1.5,0,1,5\n"
            "5,Synthetic S5,11,15,no_submission,0,0,0,11,0,\n");
  EXPECT_EQ(shown_to("4")["score"], 13.5);
  EXPECT_EQ(std::distance(fs::directory_iterator(folder / "out/saved"), {}), 4);

  const Cells feedback = files_in("out/feedback-for-moodle.zip");
  EXPECT_EQ(feedback.size(), 5U);
  const std::string& page = feedback.at("Synthetic S4_4_assignsubmission_file_/feedback.html");
  for (const char* words : {"CS 201", "Synthetic S4", "moved to 2026-11-02 23:59", "Ill", "13.5"}) {
    EXPECT_TRUE(says(page, words));
  }
}

}  // namespace
}  // namespace grader
