#include <nlohmann/json.hpp>

#include "tests/grading/intake/uploads.hpp"

// The other tests show that every shape gives the clean source. These follow a few to the score.
namespace grader {
namespace {

ProgramResult grade_upload(const fs::path& upload) {
  const TempDir scratch;
  write_file(scratch / "one.yaml",
             "{format: 1, seed: 1, parts: {chaining: {exercises: {direct_address: 2}}}}");
  return run_hashlab({"grade", upload, "--config", scratch / "one.yaml", "--json", "-"});
}

nlohmann::json report_on(const fs::path& upload) {
  const ProgramResult result = grade_upload(upload);
  EXPECT_EQ(result.status, 0) << result.err;
  return nlohmann::json::parse(result.out);
}

TEST(GradedUploads, GetTheVerdictsOfACleanOne) {
  const nlohmann::json clean = report_on(data_dir() / "reference");
  ASSERT_EQ(clean["score"], 2);
  const std::vector<UploadShape> shapes = upload_shapes();
  for (const std::string name : {"the kit as zip", "pax tar.gz", "UTF-16LE", "with backups"}) {
    const auto shape = std::ranges::find(shapes, name, &UploadShape::name);
    ASSERT_NE(shape, shapes.end()) << name;
    const TempDir scratch;
    EXPECT_EQ(report_on(shape->make(scratch.path()))["parts"], clean["parts"]) << name;
  }
}

TEST(GradedUploads, UseTheStudentsOwnHeaderButOurCopyOfOurs) {
  const TempDir scratch;
  const nlohmann::json report = report_on(write_upload(
      scratch / "Zoë's TP",
      {{"Direct_Address (1).cpp", "// \xE9t\xE9\r\n#include \"..\\util\\Work.hpp\"\r\n"},
       {"work-1.hpp", "#include \"include/hashlab/table.hpp\"\n" + reference_source()},
       {"include/hashlab/table.hpp", "#error the student's copy\n"}}));
  EXPECT_EQ(report["score"], 2) << report;
  EXPECT_TRUE(says(report["notes"].dump(), "changes to include/hashlab/table.hpp were ignored"));
}

TEST(GradedUploads, NeedNotIncludeTheHeaderThatTheKitReadsFirst) {
  const TempDir scratch;
  std::string source = reference_source();
  source.insert(source.rfind("#include", source.find("hashlab/chaining/direct_address.hpp")),
                "// ");
  const nlohmann::json report =
      report_on(write_upload(scratch.path(), {{"direct_address.cpp", source}}));
  EXPECT_EQ(report["score"], 2) << report;
}

TEST(GradedUploads, TwoVersionsAreNamedInTheReport) {
  const TempDir scratch;
  const nlohmann::json report =
      report_on(write_upload(scratch.path(), {{"direct_address.cpp", reference_source()},
                                              {"direct_address-1.cpp", "int a;"}}));
  const nlohmann::json& check = report["parts"][0]["checks"][0];
  EXPECT_EQ(check["status"], "missing");
  EXPECT_TRUE(says(check["message"].dump(), "direct_address.cpp and direct_address-1.cpp"));
}

TEST(GradedUploads, ARefusalGivesStatus2AndNoReport) {
  const TempDir scratch;
  const ProgramResult result = grade_upload(write_upload(scratch.path(), {{"essay.pdf", "%PDF"}}));
  EXPECT_EQ(result.status, 2);
  EXPECT_EQ(result.out, "");
  EXPECT_TRUE(says(result.err, "holds no submission"));
}

}  // namespace
}  // namespace grader
