// Code that compiles with the standard libraries and compilers of macOS and Windows.

#include <gtest/gtest.h>

#include "compile/build.hpp"
#include "compile/hints.hpp"
#include "compile/respelling.hpp"
#include "support/installation.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

std::string errors_of(const std::string& text) {
  return build_exercise({"hash_families", "fixed_hashes"}, {{{"mine.cpp", text}}},
                        {.use_cache = false})
      .errors;
}

// The reference for fixed_hashes, with `ending` after it and `start` before it.
ProgramResult grade_reference(const std::string& start, const std::string& ending) {
  const TempDir upload;
  write_file(upload / "fixed_hashes.cpp",
             start + read_file(data_dir() / "reference/hash_families/fixed_hashes.cpp") + ending);
  return run_hashlab(
      {"grade", upload.path(), "--only", "fixed_hashes", "--no-cache", "--json", "-"});
}

void expect_full_marks(const ProgramResult& result) {
  EXPECT_TRUE(says(result.out, "\"passed\"")) << result.err;
  for (const char* status : {"\"failed\"", "\"crashed\"", "\"build_error\"", "\"skipped\""}) {
    EXPECT_FALSE(says(result.out, status)) << result.out.substr(0, 3000);
  }
}

TEST(Portability, WhatOtherLibrariesSupplyCompilesAndGivesTheRightValues) {
  expect_full_marks(grade_reference("#include <Math.h>\n", R"(
    static const bool all_hold = [] {
      const std::uint64_t key = 7;
      std::priority_queue<int> queue;
      std::unordered_set<int> seen{1};
      std::ostringstream text;
      assert(std::logf(1) == 0 && std::sqrtf(4) == 2 && std::ceill(0.5L) == 1);
      assert(std::max(key, 1ULL) == 7 && std::min(key, std::stoull("3")) == 3);
      assert(std::gcd(4, 6) == 2 && std::popcount(key) == 3 && CHAR_BIT == 8);
      return queue.empty();
    }();
  )"));
}

TEST(Portability, FormatPrintsNumbersAndTypesOfTheStudentsOwn) {
  expect_full_marks(grade_reference("#include <cassert>\n#include <format>\n#include <print>\n", R"(
    struct Cell { int key; };
    template <> struct std::formatter<Cell> : std::formatter<int> {
      auto format(const Cell& cell, std::format_context& out) const {
        return std::formatter<int>::format(cell.key, out);
      }
    };
    static const bool all_hold = [] {
      assert(std::format("{:>3} {:.1f} {} {:x}", 7, 0.25 + 1, std::string("a"), Cell{255}) == "  7 1.2 a ff");
      return true;
    }();
  )"));
}

TEST(Portability, ADefinitionMaySayLongLongForTheHeadersType) {
  // The first renames the reference's own definition, which the second then calls.
  expect_full_marks(grade_reference(
      "#include <hashlab/hash_families/fixed_hashes.hpp>\n#define division_hash remainder_of\n",
      R"(
    #undef division_hash
    namespace hashlab {
    unsigned long long division_hash(unsigned long long key, unsigned long long m) {
      return remainder_of(key, m);
    }
    }
  )"));
}

TEST(Portability, AnErrorIsTheStudentsOwnAndQuotesTheirText) {
  const std::string errors = errors_of(
      "#include <cstdint>\nvoid f(std::uint64_t key) {\n  unsigned long long& same = key;\n"
      "  same = std::logf(1) + 1ULL + typo;\n}\n");
  EXPECT_TRUE(says(errors, "mine.cpp:4:32: error: 'typo'"));
  EXPECT_TRUE(says(errors, "std::logf(1) + 1ULL + typo;"));
  EXPECT_EQ(errors.find(" error: "), errors.rfind(" error: ")) << errors;
}

TEST(Portability, SuchCodeStillGetsItsWarnings) {
  const Build build =
      build_exercise({"hash_families", "fixed_hashes"},
                     {{{"mine.cpp", "float f() { float unset; return std::logf(unset); }\n"}}},
                     {.use_cache = false});
  EXPECT_EQ(build.errors, "");
  EXPECT_TRUE(says(build.warnings, "mine.cpp:1:"));
}

TEST(Portability, WhatCannotBeAcceptedGetsItsPortableSpelling) {
  EXPECT_TRUE(says(hint_for_errors(errors_of("#include <intrin.h>\n")), "Use <bit>"));
  EXPECT_TRUE(says(hint_for_errors("a.cpp:1:9: error: '__builtin_rotateleft64' was not declared"),
                   "std::rotl"));
  EXPECT_TRUE(says(hint_for_errors(errors_of("struct S { int a, b; } s{.b = 1, .a = 2};\n")),
                   "in the order"));
  EXPECT_EQ(hint_for_errors("a.cpp:1:9: error: 'my_rotl64' was not declared"), "");
}

TEST(Respelling, KeepsEveryColumnAndLeavesTextAlone) {
  EXPECT_EQ(without_long_long("#define U long unsigned long\nlong long a = 0xfLLU + 1ull + 1_all;"),
            "#define U long unsigned     \nlong      a = 0xfLU  + 1ul  + 1_all;");
  const std::string untouched = "long double a; f(\"long long 1LL\"); long b; // long long\n";
  EXPECT_EQ(without_long_long(untouched), untouched);
}

}  // namespace
}  // namespace grader
