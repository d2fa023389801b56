#include "intake/source_text.hpp"
#include "tests/grading/intake/uploads.hpp"

namespace grader {
namespace {

// Asks the compiler whether the solution's includes find each other, and its assertions hold.
testing::AssertionResult compiles_alone(const Solution& solution) {
  const TempDir scratch;
  for (const SourceFile& file : solution.files) write_file(scratch / file.path, file.text);
  const ProgramResult result = run_program(
      {"g++", "-std=c++20", "-fsyntax-only", "-Werror", solution.files.at(0).path}, scratch.path());
  return testing::AssertionResult(result.status == 0) << result.err;
}

TEST(Helpers, AreCarriedWhereTheirIncludesFindThem) {
  const Solution solution = solution_in({
      {"kit/student/chaining/direct_address.cpp",
       "#include \"near.hpp\"\n"
       "  #  include \"../common/up.h\" // comment\n"
       "#include \"../../far away/é.hpp\"\n"
       "#include \"..\\Common\\CASE.hpp\"\n"
       "#include <common/angle.hpp>\n"
       "#include <limits.h>\n"
       "static_assert(near + up + far + letter_case + angle == 5 && CHAR_BIT == 8);\n"},
      {"kit/student/chaining/near.hpp",
       "#pragma once\n#include \"../common/up.h\"\nconst int near = 1;"},
      {"kit/student/chaining/limits.h", "#error not the system's"},
      {"kit/student/chaining/unused.hpp", "#error unused"},
      {"kit/student/bloom/near.hpp", "#error another part's"},
      {"kit/student/common/up.h",
       "#pragma once\n#include \"../chaining/near.hpp\"\nconst int up = 1;"},
      {"kit/student/common/case.hpp", "const int letter_case = 1;"},
      {"kit/student/common/angle.hpp", "const int angle = 1;"},
      {"kit/far away/é.hpp", "const int far = 1;"},
  });
  EXPECT_EQ(solution.files.size(), 6U);
  EXPECT_TRUE(compiles_alone(solution));
}

TEST(Helpers, AreFoundAfterACourseSiteFlattensAndRenamesThem) {
  const Solution solution = solution_in({
      {"direct_address-1.cpp", "#include \"../util/mix.hpp\"\nstatic_assert(mixed);\n"},
      {"mix-1.hpp", "const bool mixed = true;"},
  });
  EXPECT_TRUE(compiles_alone(solution));
}

TEST(Helpers, InAngleBracketsAreFoundInAFlatUploadButHideNoSystemHeader) {
  EXPECT_TRUE(compiles_alone(solution_in({
      {"direct_address.cpp",
       "#include <mine.h>\n#include <util/mix.h>\n#include <limits.h>\n#include \"data/t.dat\"\n"
       "static_assert(mine + mixed + data == 3);\n"},
      {"mine.h", "const int mine = 1;"},
      {"mix.h", "const int mixed = 1;"},
      {"t.dat", "const int data = 1;"},
      {"limits.h", "#error not the system's"},
  })));
}

TEST(ProvidedFiles, AChangedCopyInTheKitIsTheStudentsOwnUnlessItWouldClash) {
  const auto files_with_copy_of = [](const std::string& header) {
    const std::string text = read_file(data_dir() / "handout/include/hashlab" / header);
    const Submission submission =
        read_upload({{"student/chaining/direct_address.cpp",
                      "#include \"" + fs::path(header).filename().string() + "\"\n"},
                     {"student" / fs::path(header).filename(), text + "int added;\n"}});
    return std::pair(submission.solutions.at("direct_address").files.size(),
                     submission.notes.size());
  };
  EXPECT_EQ(files_with_copy_of("fks/fks_table.hpp"), std::pair(2UL, 0UL));
  EXPECT_EQ(files_with_copy_of("chaining/direct_address.hpp"), std::pair(1UL, 1UL));
}

TEST(Helpers, NeverComeFromOutsideTheUpload) {
  const TempDir scratch;
  write_upload(scratch.path(),
               {{"secret.hpp", "int secret;"},
                {"upload/direct_address.cpp", "#include \"../secret.hpp\"\n#include \"" +
                                                  (scratch / "secret.hpp").string() + "\"\n"}});
  const Submission submission = read_submission(scratch / "upload", known_exercises());
  EXPECT_EQ(submission.solutions.at("direct_address").files.size(), 1U);
}

TEST(Helpers, MayShareANameWithAProvidedHeader) {
  const Submission submission = read_upload({
      {"direct_address.cpp", "#include \"direct_address.hpp\"\nstatic_assert(mine);\n"},
      {"direct_address.hpp", "#pragma once\nconst bool mine = true;\n"},
  });
  EXPECT_TRUE(compiles_alone(submission.solutions.at("direct_address")));
  EXPECT_TRUE(submission.notes.empty());
}

TEST(ProvidedFiles, CopiesAreIgnoredWithANoteIfChanged) {
  const auto header = [](const std::string& name) {
    return read_file(data_dir() / "handout/include/hashlab" / name);
  };
  const Submission submission = read_upload({
      {"student/direct_address.cpp",
       "#include \"../include/hashlab/table.hpp\"\n#include \"hashlab/todo.hpp\"\n#include "
       "\"family.hpp\"\n"},
      {"include/hashlab/table.hpp", "// all new\n"},
      {"include/hashlab/todo.hpp", "\xEF\xBB\xBF" + header("todo.hpp")},
      {"student/family.hpp", header("family.hpp") + "int added;\n"},
  });
  const Solution& solution = submission.solutions.at("direct_address");
  ASSERT_EQ(solution.files.size(), 1U);
  EXPECT_EQ(
      solution.files[0].text,
      "#include <hashlab/table.hpp>\n#include <hashlab/todo.hpp>\n#include <hashlab/family.hpp>\n");
  ASSERT_EQ(submission.notes.size(), 1U);
  EXPECT_TRUE(
      says(submission.notes[0], "to include/hashlab/table.hpp and student/family.hpp were"));
}

TEST(Latin1, LiteralsKeepTheirMeaning) {
  const Solution solution = solution_in({
      {"direct_address.cpp",
       "// l'\xE9t\xE9 \"\r\n"
       "#include \"\xE9.hpp\"\r\n"
       "/* d'o\xF9 */ static_assert(1'000 > 0 && '\xE9' == '\\xE9' && included);\r\n"
       "static_assert(sizeof \"\\\"caf\xE9\" == 6 && \"\xE9"
       "1\"[1] == '1');\r\n"
       "static_assert(L'\xE9' == 0xE9 && sizeof R\"x(')\")x\" == 4 && sizeof \"\xFF\" == 2);\r\n"},
      {"é.hpp", "const bool included = true;"},
  });
  EXPECT_TRUE(says(solution.files.at(0).text, "// l'été \"\n"));
  EXPECT_TRUE(compiles_alone(solution));
}

TEST(NoBreakSpaces, AreBlanksInCodeAndThemselvesInLiterals) {
  const Solution solution =
      solution_in({{"direct_address.cpp",
                    "// it's\n\u00A0static_assert(sizeof\u00A0\"\u00A0\"\u3000== 3);\n"
                    "static_assert(sizeof R\"(\"\u00A0)\" ==\u202F4);\n"}});
  EXPECT_TRUE(compiles_alone(solution));
  EXPECT_EQ(source_text("int\xA0x;"), "int x;\n");
}

TEST(Latin1, OneStrayByteLeavesTheOtherLinesAlone) {
  EXPECT_EQ(source_text("int größe;\n// \xA9\n"), "int größe;\n// ©\n");
}

TEST(Latin1, UnfinishedTokensEndWithTheFile) {
  for (const std::string ending : {"\"", "'\\", "/*", "R\"", "R\"x(", "1'"}) {
    EXPECT_EQ(source_text("//\xE9\n" + ending), "//é\n" + ending + "\n");
  }
}

}  // namespace
}  // namespace grader
