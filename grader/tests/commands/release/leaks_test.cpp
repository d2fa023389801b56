#include "release/leaks.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "release/kit.hpp"

namespace grader {
namespace {

using Sentences = std::vector<std::string>;

const Secret loop{"the reference solution", "reference/p/e.cpp", 10,
                  "\nfor (int i = 0; i < n && !done; ++i) {\n  total += weight[i] * cost[i];\n}\n",
                  12};

Sentences leaks_in(const std::string& path, const std::string& bytes) {
  return find_leaks({{path, bytes}}, {loop}, "a-long-seed");
}

TEST(Leaks, a_passage_is_found_however_it_is_laid_out) {
  EXPECT_EQ(leaks_in("a.hpp",
                     "\r\n\r\n/// for(int i=0;i<n&&!done;\r\n/// ++i) total+=weight[i]*cost[i];"),
            Sentences{"the kit's a.hpp:3 quotes the reference solution, reference/p/e.cpp:11"});
}

TEST(Leaks, a_passage_is_found_in_a_page_and_in_its_comments) {
  EXPECT_EQ(leaks_in("a.html",
                     "<span class=\"k\">for</span>&#160;(<b>int</b> i = 0; i &lt; n "
                     "&amp;&amp; !done; ++i) <a href=\"x\">total</a> += weight[i] * cost[i];")
                .size(),
            1U);
  EXPECT_EQ(leaks_in("a.html", "<!--" + loop.text + "-->").size(), 1U);
}

TEST(Leaks, a_common_phrase_is_no_leak) {
  EXPECT_EQ(leaks_in("a.cpp", "for (int i = 0; i < n && !done; ++i) total += 1;"), Sentences{});
}

TEST(Leaks, the_seed_is_found_and_not_repeated) {
  EXPECT_EQ(leaks_in("a.js", "x='a-long-seed'"),
            Sentences{"the kit's a.js holds the seed; choose another"});
}

TEST(Leaks, a_variant_may_repeat_its_stub_but_the_reference_may_not) {
  Secret variant = loop;
  variant.starts_from_stub = true;
  const std::vector<FileEntry> kit = {{"student/p/e.cpp", loop.text}};
  EXPECT_EQ(find_leaks(kit, {variant}, "1"), Sentences{});
  EXPECT_EQ(find_leaks(kit, {loop}, "1").size(), 1U);
}

TEST(Leaks, every_staff_file_would_be_found_in_a_kit) {
  std::vector<FileEntry> kit;
  for (const char* folder : {"reference", "grader/checks", "grader/mutants", "grader/variants"}) {
    const Sources texts = course().files().texts(folder, {".cpp", ".md", ".yaml"});
    EXPECT_FALSE(texts.empty()) << folder;
    for (const auto& [path, text] : texts) kit.push_back({path, text});
  }
  const Sentences leaks = find_leaks(kit, read_secrets(), "1");
  for (const FileEntry& file : kit) {
    const auto names_it = [&](const std::string& leak) {
      return leak.starts_with("the kit's " + file.path + ":");
    };
    EXPECT_TRUE(std::ranges::any_of(leaks, names_it)) << file.path;
  }
}

TEST(Leaks, the_default_kit_has_none) {
  const Assignment assignment = load_assignment(default_assignment_file());
  EXPECT_EQ(find_leaks(kit_files(assignment), read_secrets(), "1"), Sentences{});
}

}  // namespace
}  // namespace grader
