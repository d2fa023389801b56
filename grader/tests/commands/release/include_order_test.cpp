// What the kit compiles, the grader compiles. The include paths are read from a real kit's build,
// and the upload is the one that its `submit` packs.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <map>
#include <nlohmann/json.hpp>
#include <random>

#include "intake/submission.hpp"
#include "release/kit.hpp"
#include "support/encoding.hpp"
#include "support/text.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

const ExerciseId searched_exercise{"chaining", "direct_address"};
const std::string searched_source = "student/" + searched_exercise.file();

// Few names in many folders, so that most have namesakes. Each file says its own number.
class HeaderTree {
 public:
  explicit HeaderTree(unsigned seed) : random_(seed) {
    for (int i = 0; i < 14; ++i) files[pick(folders_) + pick(names_)];
    files[searched_source];
    int number = 0;
    for (auto& [path, text] : files) {
      text = fmt::format("#ifndef GUARD_{0}\n#define GUARD_{0}\nfile_{0}\n", ++number);
      for (int i = path == searched_source ? 5 : 2; i > 0; --i) text += directive_in(path);
      text += "#endif\n";
    }
  }

  std::map<std::string, std::string> files;

 private:
  std::string pick(const std::vector<std::string>& choices) {
    return choices[random_() % choices.size()];
  }

  // Aimed at some file by one of the ways there. A namesake may well come first.
  std::string directive_in(const std::string& from) {
    const fs::path target =
        std::next(files.begin(), static_cast<long>(random_() % files.size()))->first;
    if (target == searched_source) return "#include \"fenv.h\"\n";
    const std::string from_top = target.lexically_relative(*target.begin());
    const std::string beside = target.lexically_relative(fs::path(from).parent_path());
    const std::string name = pick({'"' + beside + '"', '"' + from_top + '"', '<' + from_top + '>'});
    const std::string guess = '"' + target.filename().string() + '"';
    const std::string macro = "HEADER_" + std::to_string(random_());
    return pick({"#include " + name, "#include " + name, " /* c */ #  include" + name + " // d",
                 "#define " + macro + " " + name + "\n#include " + macro,
                 "#if __has_include(" + guess + ")\nfound_it\n#include " + guess + "\n#endif",
                 "#if __has_include(" + name + ")\nfound_it\n#endif"}) +
           "\n";
  }

  std::mt19937 random_;
  std::vector<std::string> folders_ = {
      "student/",        "student/",        "student/chaining/",       "student/chaining/detail/",
      "student/detail/", "student/build/",  "student/chaining/build/", "student/.mine/",
      "student/old/",    "student/my été/", "student/hashlab/",        "include/",
      "include/hashlab/"};
  std::vector<std::string> names_ = {"util.hpp", "util.hpp",  "Util.hpp", "util-1.hpp", "search.h",
                                     "fenv.h",   "table.dat", "levels",   "more.cpp"};
};

class KitIncludeOrder : public testing::Test {
 protected:
  void SetUp() override {
    const Assignment assignment{.parts = {{"chaining", "", {{.id = searched_exercise}}}}};
    for (const FileEntry& file : kit_sources(assignment)) write_file(kit / file.path, file.bytes);
    const ProgramResult configured = run_program(
        {"cmake", "-B", "build", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", "-DHASHLAB_SANITIZE=OFF"},
        kit.path());
    ASSERT_EQ(configured.status, 0) << configured.err;
    for (const auto& unit : nlohmann::json::parse(read_file(kit / "build/compile_commands.json"))) {
      if (!unit["file"].get<std::string>().ends_with(searched_source)) continue;
      for (const std::string& word : split_at(' ', unit["command"].get<std::string>())) {
        if (word.starts_with("-I")) include_flags.push_back(word);
      }
    }
    ASSERT_FALSE(include_flags.empty());
  }

  // The words that the files say, in the order in which the compiler comes to them.
  static std::string files_read(std::vector<std::string> words, const fs::path& source) {
    words.insert(words.begin(), {"g++", "-std=c++20", "-E", "-P", source});
    const ProgramResult result = run_program(words);
    EXPECT_EQ(result.status, 0) << result.err;
    std::string said;
    for (const std::string& line : split_lines(result.out)) {
      if (line.starts_with("file_") || line == "found_it") said += line + " ";
    }
    return said;
  }

  static std::string files_read_by_grader(const fs::path& upload) {
    const Solution solution =
        read_submission(upload, {searched_exercise}).solutions.begin()->second;
    const TempDir work;
    for (const SourceFile& file : solution.files) write_file(work / file.path, file.text);
    return files_read({"-I", data_dir() / "handout/include"}, work / searched_exercise.file());
  }

  ProgramResult submit() const {
    return run_program(
        {"cmake", "-DBUILD=" + (kit / "build").string(), "-P", "cmake/scripts/submit.cmake"},
        kit.path());
  }

  TempDir kit;
  std::vector<std::string> include_flags;
};

TEST_F(KitIncludeOrder, IsTheGradersForAnyTreeOfHeaders) {
  for (unsigned seed = 1; seed <= 40 && !HasFailure(); ++seed) {
    const HeaderTree tree(seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + ": " + testing::PrintToString(tree.files));
    for (const auto& [path, text] : tree.files) write_file(kit / path, text);
    const std::string at_home = files_read(include_flags, kit / searched_source);
    const ProgramResult packed = submit();
    ASSERT_EQ(packed.status, 0) << packed.err;
    EXPECT_EQ(files_read_by_grader(kit / "build/submission.zip"), at_home);
    EXPECT_EQ(files_read_by_grader(kit.path()), at_home);
    for (const auto& [path, text] : tree.files) fs::remove(kit / path);
  }

  write_file(kit / "student/wide.hpp", "file_1\n");
  write_file(kit / searched_source,
             from_utf8("// [é\r\n#include <wide.hpp>\r\n", {Charset::utf16le, true}).value_or(""));
  submit();
  EXPECT_EQ(files_read_by_grader(kit / "build/submission.zip"), "file_1 ");

  write_file(kit / searched_source, "#include <hashlab/table.hpp>\n");
  write_file(kit / "student/hashlab/table.hpp", "");
  EXPECT_TRUE(says(submit().err, "the grader uses its own include/hashlab/table.hpp"));
  write_file(kit / searched_source, "#include \"../../README.md\"\n");
  EXPECT_TRUE(says(submit().err, "Move it into student/"));
}

}  // namespace
}  // namespace grader
