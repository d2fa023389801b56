#pragma once

#include <gtest/gtest.h>

#include <boost/algorithm/string/replace.hpp>

#include "gradebook/gradebook.hpp"
#include "support/errors.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {

using boost::algorithm::replace_all_copy;
using Lines = std::vector<std::string>;

// In a test's sheet, <a> and <b> stand where the scores go.
inline std::string with_scores(const std::string& sheet, const std::string& a,
                               const std::string& b) {
  return replace_all_copy(replace_all_copy(sheet, "<a>", a), "<b>", b);
}

struct SheetFlags {
  std::optional<std::string> column = {};
  std::optional<std::string> id_column = {};
  bool scale = false;
};

class GradebookTest : public testing::Test {
 protected:
  Gradebook open(const std::string& sheet, const SheetFlags& flags = {}) const {
    write_file(folder / "sheet.csv", sheet);
    const Assignment assignment{.title = "Hashing",
                                .parts = {{"p", "P", {{.id = {"p", "e"}, .points = 100}}}}};
    RosterOptions people{flags.id_column, source};
    for (const Mark& mark : marks) people.submitters.push_back(mark.student);
    return {Roster(read_class_sheet(folder / "sheet.csv", flags.id_column), people),
            assignment,
            {flags.column, flags.scale, history}};
  }

  FilledGradebook fill(const std::string& sheet, const SheetFlags& flags = {}) const {
    return open(sheet, flags).fill(marks);
  }

  FilledGradebook fill_blank(const std::string& sheet, const SheetFlags& flags = {}) const {
    return fill(with_scores(sheet, "", ""), flags);
  }

  void expect_filled(const std::string& sheet, const std::string& a = "87.5") const {
    EXPECT_EQ(fill_blank(sheet).bytes, with_scores(sheet, a, "100"));
  }

  void expect_refusal(const std::string& sheet, const std::string& words,
                      const SheetFlags& flags = {}) const {
    try {
      fill_blank(sheet, flags);
      ADD_FAILURE() << "accepted: " << sheet;
    } catch (const InputError& error) {
      EXPECT_TRUE(says(error.what(), words));
    }
  }

  TempDir folder;
  std::vector<Mark> marks{{{"101", "a"}, 87.5}, {{"102", "b"}, 100}};
  Platform source = Platform::other;
  MarkHistory history;
};

}  // namespace grader
