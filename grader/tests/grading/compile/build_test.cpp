#include "compile/build.hpp"

#include <elf.h>
#include <gtest/gtest.h>

#include <random>

#include "compile/symbols.hpp"

namespace grader {
namespace {

Build build_files(std::vector<SourceFile> files,
                  const BuildOptions& options = {.use_cache = false}) {
  return build_exercise({"hash_families", "fixed_hashes"}, {std::move(files)}, options);
}

Build build_text(const std::string& text) { return build_files({{"mine.cpp", text}}); }

testing::AssertionResult fails_with(const Build& build, const std::string& words) {
  if (build.library.empty() && build.errors.find(words) != std::string::npos) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << "the errors were: " << build.errors;
}

TEST(Build, TakesWhatStudentsReallyWrite) {
  const Build build = build_files({{"my work/é.cpp",
                                    "#include <bits/stdc++.h>\n#include \"../help.h\"\n"
                                    "int size, table, hash;\nint main() { return twice(size); }\n"},
                                   {"help.h", "inline int twice(int n) { return 2 * n; }\n"}});
  EXPECT_EQ(build.errors, "");
  EXPECT_TRUE(build.library.starts_with("\177ELF"));
}

TEST(Build, DoesNotHoldThePrecompiledHeadersNamesAgainstAStudent) {
  EXPECT_EQ(build_text("int y1, gamma, index;\n").errors, "");
}

TEST(Build, OffersWhatThePrecompiledHeaderLeavesOut) {
  EXPECT_EQ(build_text("#include <cmath>\ndouble f(double x) { return std::beta(x, x); }\n").errors,
            "");
}

TEST(Build, DoesNotTakeAFilesNameForAnOption) {
  for (const char* name : {"-o.cpp", "@list.cpp"}) {
    EXPECT_EQ(build_files({{name, "int number;\n"}}).errors, "") << name;
  }
}

TEST(Build, RefusesANameThatNoFileCanHave) {
  EXPECT_TRUE(fails_with(build_files({{std::string(300, 'a') + "/a.cpp", ""}}), "Rename it"));
  EXPECT_TRUE(fails_with(build_files({{"a.cpp", ""}, {"a.cpp/b.h", ""}}), "Rename it"));
}

TEST(Build, GivesTheFirstErrorsAtTheStudentsOwnPaths) {
  std::string text = "#include <hashlab/todo.hpp>\nvoid f() { hashlab::todo(); }\n";
  for (int i = 0; i < 500; ++i) text += "unknown_type value;\n";
  const Build build = build_files({{"part/mine.cpp", text}});
  EXPECT_TRUE(fails_with(build, "\npart/mine.cpp:2:"));
  EXPECT_TRUE(fails_with(build, "\nhashlab/todo.hpp:"));
  EXPECT_EQ(build.errors.find(data_dir().string()), std::string::npos);
  EXPECT_LT(build.errors.size(), 2500U);
  EXPECT_FALSE(build.hit_limit);
}

TEST(Build, SaysWhatMayBeIncluded) {
  EXPECT_TRUE(fails_with(build_text("#include <gtest/gtest.h>\n"), "the standard library"));
}

TEST(Build, StopsAtItsDeadline) {
  const Build build = build_files({{"a.cpp", ""}}, {.use_cache = false, .deadline = Clock::now()});
  EXPECT_TRUE(fails_with(build, "ran out"));
  EXPECT_TRUE(build.hit_limit);
}

TEST(Build, ComesFromTheCacheUntilAnyFileChanges) {
  const TempDir cache;
  setenv("HASHLAB_CACHE_DIR", cache.path().c_str(), 1);
  const auto with_header = [](const std::string& header) {
    return build_files({{"a.cpp", "#include \"a.h\"\n"}, {"a.h", header}}, {});
  };
  const Build first = with_header("int number = 1;\n");
  const Build again = with_header("int number = 1;\n");
  const Build changed = with_header("int number = 2;\n");
  unsetenv("HASHLAB_CACHE_DIR");
  EXPECT_GT(first.compile_seconds, 0);
  EXPECT_EQ(again.compile_seconds, 0);
  EXPECT_EQ(again.library, first.library);
  EXPECT_NE(changed.library, first.library);
}

TEST(Symbols, OfADamagedObjectAreReadWithinItsBounds) {
  const std::string object = read_file(library_dir() / "bridges/fixed_hashes.o");
  ASSERT_FALSE(global_symbols(object).empty());
  std::mt19937 random(1);
  for (int trial = 0; trial < 500; ++trial) {
    std::string damaged = object;
    // The header is at the start, and the table of sections at the end.
    damaged[random() % 64] = static_cast<char>(random());
    for (int i = 0; i < 40; ++i) damaged[object.size() - 1 - random() % 512] = '\xff';
    if (trial % 4 == 0) damaged.resize(random() % object.size());
    EXPECT_LE(global_symbols(damaged).size(), damaged.size() / sizeof(Elf64_Sym));
  }
}

}  // namespace
}  // namespace grader
