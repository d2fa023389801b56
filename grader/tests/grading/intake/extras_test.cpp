// What lies beside a solution, or in its place.
#include <fmt/core.h>
#include <sys/fsuid.h>
#include <unistd.h>

#include "intake/source_text.hpp"
#include "tests/grading/intake/uploads.hpp"

namespace grader {
namespace {

const std::string in_place = "student/chaining/direct_address.cpp";
const std::string lfs_pointer =
    "version https://git-lfs.github.com/spec/v1\noid sha256:" + std::string(64, 'a') +
    "\nsize 1234\n";
const std::string seven_zip = "7z\xBC\xAF\x27\x1C" + std::string(40, '\0');

std::string source_in(const Submission& submission,
                      const std::string& exercise = "direct_address") {
  const Solution& solution = submission.solutions.at(exercise);
  return solution.files.empty() ? solution.problem : solution.files[0].text;
}

// From the newest to the oldest.
Submission attempt_of(const std::vector<std::pair<std::string, std::string>>& files,
                      bool order_is_known = true) {
  const TempDir scratch;
  std::vector<Attachment> attachments;
  for (const auto& [name, bytes] : files) {
    const std::size_t number = attachments.size();
    attachments.push_back({scratch / std::to_string(number), name, order_is_known ? number : 0});
    write_file(attachments.back().location, bytes);
  }
  return read_attempt("the attempt", attachments, known_exercises());
}

TEST(Backups, LoseToTheFileInItsPlaceAndTheStudentIsTold) {
  for (const auto& [real, backup] : std::vector<std::pair<std::string, std::string>>{
           {in_place, "direct_address.cpp"},
           {in_place, "anything/direct_address.cpp"},
           {in_place, "student/chaining/direct_address (1).cpp"},
           {in_place, "student - Kopie/chaining/direct_address.cpp"},
           {in_place, "v1/" + in_place},
           {"hw4/" + in_place, "hw4_old/" + in_place},
           {"Copy of hw4/" + in_place, "Copy of hw4/backup2/" + in_place},
           {"chaining/direct_address.cpp", "first try/direct_address.cpp"},
           {"direct_address.cpp", "备份/" + in_place},
           {"goldberg/direct_address.cpp", "OLD/direct_address.cpp"}}) {
    const Submission submission = read_upload({{real, "int real;"}, {backup, "int backup;"}});
    EXPECT_EQ(source_in(submission), "int real;\n") << backup;
    EXPECT_TRUE(
        says(submission.notes.at(0), fmt::format("{} was graded, and not {}", real, backup)));
  }
}

TEST(Backups, AreGradedOnlyIfTheFileInItsPlaceHoldsNoWork) {
  EXPECT_EQ(
      source_in(read_upload({{in_place, stub_source()}, {"old/direct_address.cpp", "int a;"}})),
      "int a;\n");
  EXPECT_EQ(source_in(read_upload(
                {{in_place, "int a;"}, {"x/direct_address.cpp", std::string(3 << 20, ' ')}})),
            "int a;\n");
}

TEST(Extras, ABrokenArchiveDoesNotHideAGoodOne) {
  const std::string good = zipped({{"direct_address.cpp", "int a;"}});
  const Submission submission = read_upload({{"a.7z", seven_zip},
                                             {"b.zip", good.substr(0, good.size() / 3)},
                                             {"c.zip", good},
                                             {"d.zip", lfs_pointer}});
  EXPECT_EQ(source_in(submission), "int a;\n");
  EXPECT_TRUE(says(source_in(submission, "fks_table"), "cannot read a.7z"));
  EXPECT_TRUE(says(source_in(submission, "fks_table"), "d.zip is a Git LFS pointer"));
}

TEST(Extras, ADamagedFileInAZipMattersOnlyIfItIsNeeded) {
  const TempDir scratch;
  const auto refusal_when_source_is = [&](const std::string& source) {
    write_upload(scratch.path(), {{"direct_address.cpp", source}, {"b.hpp", "int whole;"}});
    run_or_fail({"zip", "-q0", "a.zip", "b.hpp", "direct_address.cpp"}, scratch.path());
    std::string bytes = read_file(scratch / "a.zip");
    write_file(scratch / "damaged.zip", bytes.replace(bytes.find("whole"), 5, "holed"));
    return refusal_of(scratch / "damaged.zip");
  };
  EXPECT_EQ(refusal_when_source_is("int a;"), "");
  EXPECT_TRUE(says(refusal_when_source_is("#include \"b.hpp\"\n"), "Make a new zip"));
}

TEST(Extras, AFileOrFolderThatCannotBeReadMattersOnlyIfItIsNeeded) {
  const TempDir scratch;
  const fs::path upload = write_upload(
      scratch / "u", {{"direct_address.cpp", "int a;"}, {"notes.txt", ""}, {"shots/a.png", ""}});
  fs::permissions(scratch.path(), fs::perms::all);
  const auto refusal_without = [&](const std::vector<std::string>& closed) {
    for (const std::string& name : closed) fs::permissions(upload / name, fs::perms::none);
    // Root reads everything, unless it works under another user's name.
    const int user = setfsuid(geteuid() == 0 ? 65534 : geteuid());
    std::string refusal = refusal_of(upload);
    setfsuid(user);
    for (const std::string& name : closed) fs::permissions(upload / name, fs::perms::all);
    return refusal;
  };
  ASSERT_EQ(refusal_of(upload), "");
  EXPECT_EQ(refusal_without({"notes.txt", "shots"}), "");
  EXPECT_EQ(refusal_without({"direct_address.cpp"}),
            "cannot read direct_address.cpp: Permission denied");
}

TEST(GitLeftovers, APointerOrAnEmptySubmoduleIsNamedAsTheCause) {
  EXPECT_TRUE(says(solution_in({{in_place, lfs_pointer}}).problem, "is a Git LFS pointer"));
  EXPECT_TRUE(says(solution_in({{in_place, "#include \"t.inc\"\n"}, {"student/t.inc", lfs_pointer}})
                       .files.at(1)
                       .text,
                   "#error \"student/t.inc is a Git LFS pointer"));

  const TempDir scratch;
  write_file(scratch / "a.zip", lfs_pointer);
  EXPECT_TRUE(says(refusal_of(scratch / "a.zip"), "is a Git LFS pointer"));
  const fs::path clone = write_upload(scratch / "clone", {{"README.md", ""}});
  fs::create_directory(clone / "student");
  EXPECT_TRUE(says(refusal_of(clone), "nothing in student, as happens to a git submodule"));
  write_file(clone / ".gitmodules", "[submodule \"s\"]\r\n\tpath = student\r\n\turl = ../s\r\n");
  EXPECT_TRUE(says(refusal_of(clone), "student is a git submodule"));
  write_file(clone / "student/fks_table.cpp", "int a;");
  EXPECT_EQ(read_submission(clone, known_exercises()).notes, std::vector<std::string>());
}

TEST(Attempts, EachExerciseComesFromTheNewestAttachmentWithWorkOnIt) {
  const Submission submission =
      attempt_of({{"hw.7z", seven_zip},
                  {"hw.zip", zipped({{"direct_address.cpp", "int newer;"}, {"fks_table.cpp", ""}})},
                  {"direct_address.cpp", "int older;"},
                  {"hw.zip", zipped({{in_place, "int oldest;"}, {"fks_table.cpp", "int only;"}})}});
  EXPECT_EQ(source_in(submission), "int newer;\n");
  EXPECT_EQ(source_in(submission, "fks_table"), "int only;\n");
  EXPECT_TRUE(says(submission.notes.back(), "cannot read hw.7z"));
  EXPECT_EQ(source_in(attempt_of({{"hw.zip", zipped({{in_place, stub_source()}})},
                                  {"direct_address.cpp", "int a;"}})),
            "int a;\n");
  EXPECT_TRUE(
      says(source_in(attempt_of(
               {{"direct_address.cpp", "int a;"}, {"direct_address (1).cpp", "int b;"}}, false)),
           "different versions"));
}

TEST(Attempts, AHeaderMayBeInAnotherAttachment) {
  const std::string source = "#include \"util.hpp\"\n";
  const std::string whole = zipped({{in_place, source}, {"student/util.hpp", "int own;"}});
  const auto header_in = [](const Submission& submission) {
    return submission.solutions.at("direct_address").files.at(1).text;
  };
  EXPECT_EQ(header_in(attempt_of({{"direct_address.cpp", source}, {"a.zip", whole}})),
            "int own;\n");
  EXPECT_EQ(header_in(attempt_of({{"util.hpp", "int fix;"}, {"a.zip", whole}})), "int fix;\n");
  EXPECT_EQ(header_in(attempt_of({{"a.zip", whole}, {"util.hpp", "int old;"}})), "int own;\n");
  EXPECT_EQ(
      header_in(attempt_of({{"b.zip", zipped({{"util.hpp", "int other;"}})}, {"a.zip", whole}})),
      "int own;\n");
}

TEST(DoubleByteText, NeverSwallowsALineOrAQuotationMark) {
  // Each ends in the byte of a backslash: in Shift-JIS, twice; in GBK; in Big5.
  for (const std::string word : {"\x95\x5C", "\xB1\x83\x5C", "\xD5\x5C", "\xB3\x5C\xA5\x5C"}) {
    for (const std::string start : {"", "\xEF\xBB\xBF"}) {
      const TempDir scratch;
      write_file(scratch / "a.cpp",
                 source_text(fmt::format("{0}// {1}\r\nconst int a = 1; /* {1}*/ // {1} \n"
                                         "const int b = 2;\nconst char* c = \"{1}\"; // {1}\n"
                                         "const int d = 3;\nstatic_assert(a + b == d);\n",
                                         start, word)));
      const ProgramResult result = run_program({"g++", "-fsyntax-only", "a.cpp"}, scratch.path());
      EXPECT_EQ(result.status, 0) << result.err;
    }
  }
  EXPECT_EQ(source_text("// é\\\nstill a comment\n"), "// é\\\nstill a comment\n");
}

}  // namespace
}  // namespace grader
