// Someone does the assignment in the checkout's own student/.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

class OwnStudentFolder : public testing::Test {
 protected:
  OwnStudentFolder() {
    for (const char* top : {"bin", "lib", "share/hashlab"}) fs::create_directories(prefix / top);
    fs::copy(hashlab_binary(), prefix / "bin/hashlab");
    fs::create_directory_symlink(library_dir(), prefix / "lib/hashlab");
    fs::create_directory_symlink(data_dir() / "grader", checkout / "grader");
    for (const char* top : {"handout", "reference", "student"}) {
      fs::copy(data_dir() / top, checkout / top, fs::copy_options::recursive);
    }
  }

  nlohmann::json first_check() const {
    const ProgramResult result = run_program(
        {prefix / "bin/hashlab", "grade", "student", "--only", "direct_address", "--json", "-"},
        checkout);
    EXPECT_EQ(result.status, 0) << result.err;
    return nlohmann::json::parse(result.out)["parts"][0]["checks"][0];
  }

  const TempDir prefix;
  const fs::path checkout = prefix / "share/hashlab";
  const fs::path file = checkout / "student/chaining/direct_address.cpp";
};

TEST_F(OwnStudentFolder, ATypoIsABuildError) {
  write_file(file, read_file(file) + "int int;\n");
  const nlohmann::json check = first_check();
  EXPECT_EQ(check["status"], "build_error");
  EXPECT_TRUE(says(check["message"].dump(), "direct_address.cpp:"));
}

TEST_F(OwnStudentFolder, WorkIsNotTakenForTheStub) {
  EXPECT_EQ(first_check()["status"], "not_implemented");
  write_file(file, read_file(data_dir() / "reference/chaining/direct_address.cpp"));
  EXPECT_EQ(first_check()["status"], "passed");
}

TEST_F(OwnStudentFolder, ADeletedFileIsMissing) {
  fs::remove(file);
  EXPECT_EQ(first_check()["status"], "missing");
}

}  // namespace
}  // namespace grader
