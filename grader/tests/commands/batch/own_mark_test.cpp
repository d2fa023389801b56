// Every student gets their own mark, in every layout, and no other cell changes.

#include "batch/export/class_export.hpp"
#include "report/json.hpp"
#include "report/wording.hpp"
#include "tests/commands/batch/made_up_class.hpp"
#include "tests/commands/batch/small_class.hpp"

namespace grader {
namespace {

std::string table_text(const MadeUpTable& table, char separator) {
  std::string text;
  for (const auto& row : table) {
    for (const std::string& cell : row) text += csv_cell(cell, separator) + separator;
    text.back() = '\n';
  }
  return text;
}

// Brightspace's download has only a name, so there namesakes must be left, and named.
bool has_a_namesake(const MadeUpClass& made, const MadeUpStudent& student) {
  return std::ranges::count_if(made.students, [&](const MadeUpStudent& other) {
           return name_words(other.first + " " + other.last) ==
                  name_words(student.first + " " + student.last);
         }) > 1;
}

class OwnMark : public SmallClass {
 protected:
  void SetUp() override {
    for (const std::string& source : sources) {
      write_file(folder / "alone/direct_address.cpp", source);
      const ProgramResult alone =
          run_hashlab({"grade", "alone", "--config", "small.yaml", "--json", "-"}, folder.path());
      scores.push_back(points_text(report_from_json(alone.out).score()));
    }
    ASSERT_EQ(std::set(scores.begin(), scores.end()).size(), sources.size());
  }

  ProgramResult run_on(const WrittenClass& written, bool zipped) const {
    fs::remove_all(folder / "class");
    fs::remove_all(folder / "out");
    if (zipped) write_file(folder / "class", make_zip(written.files));
    for (const FileEntry& file : written.files) {
      if (!zipped) write_file(folder / "class" / file.path, file.bytes);
    }
    Words flags{"--gradebook", "sheet.csv"};
    if (!written.groups.empty()) {
      write_file(folder / "groups.csv", table_text(written.groups, ','));
      flags.insert(flags.end(), {"--groups", "groups.csv"});
    }
    return batch("out", flags);
  }

  void try_class(const std::string& layout, unsigned seed) const {
    SCOPED_TRACE(layout + ", seed " + std::to_string(seed));
    std::mt19937 random(seed);
    const MadeUpClass made = make_up_class(random, sources.size());
    const WrittenClass written = write_class(layout, made, sources, random);
    const char separator = random() % 2 == 0 ? ',' : '\t';
    const Encoding encoding{separator == ',' ? Charset::utf8 : Charset::utf16le, true};
    write_file(folder / "sheet.csv",
               from_utf8(table_text(written.sheet, separator), encoding).value_or(""));
    const ProgramResult run = run_on(written, random() % 2 == 0);

    MadeUpTable wanted = written.sheet;
    bool any_filled = false;
    for (std::size_t i = 0; i < made.students.size(); ++i) {
      const std::vector<std::size_t>& attempts = made.teams[made.students[i].team].attempts;
      if (attempts.empty()) continue;
      if (layout == "brightspace" && !made.has_groups && has_a_namesake(made, made.students[i])) {
        EXPECT_TRUE(says(run.out + run.err, "several rows have this name"));
        continue;
      }
      wanted[wanted.size() - made.students.size() + i][written.column] = scores[attempts.back()];
      any_filled = true;
    }
    ASSERT_EQ(run.status, any_filled ? 0 : 2) << run.err;
    if (!any_filled) return;
    EXPECT_TRUE(says(run.err, "in the " + layout + " layout"));
    for (auto& row : wanted) {
      for (auto column = written.other_assignments.rbegin();
           column != written.other_assignments.rend(); ++column) {
        row.erase(row.begin() + static_cast<std::ptrdiff_t>(*column));
      }
    }
    EXPECT_EQ(to_utf8(text_of("out/gradebook.csv")), table_text(wanted, separator)) << run.out;
  }

  // None is the stub, which would not displace earlier work.
  const Words sources{source_in("reference"), forgetful_source(),
                      source_in("reference") + "int broken("};
  Words scores;
};

TEST_F(OwnMark, InEveryLayout) {
  const char* const asked = std::getenv("HASHLAB_TEST_CLASSES");
  const unsigned long classes = asked != nullptr ? std::stoul(asked) : 5;
  for (unsigned seed = 1; seed <= classes; ++seed) {
    for (const std::string& layout : layout_names()) try_class(layout, seed);
  }
}

}  // namespace
}  // namespace grader
