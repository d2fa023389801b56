#include <gtest/gtest.h>

#include <cstdlib>

#include "publishing/contract.hpp"
#include "publishing/manuscript.hpp"
#include "publishing/mathml.hpp"
#include "publishing/publishing.hpp"
#include "support/encoding.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace grader {
namespace {

testing::AssertionResult has(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no \"" << part << "\" in: " << text.substr(0, 600);
}

template <typename Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

Assignment only(const ExerciseId& id) {
  return {.title = "Lab", .parts = {{id.part, "A part", {{.id = id, .points = 5}}}}};
}

// A copy of the handout's sources, for an instructor to edit.
class EditedHandout : public testing::Test {
 protected:
  EditedHandout() {
    for (const char* folder : {"text", "include"}) {
      fs::copy(data_dir() / "handout" / folder, copy / folder, fs::copy_options::recursive);
    }
  }

  std::string refusal_of(const std::string& chapter_text) {
    write_file(chapter, chapter_text);
    return refusal([&] { handout_html(assignment, copy.path()); });
  }

  TempDir copy;
  fs::path chapter = copy / "text/fks/fks_table.md";
  Assignment assignment = only({"fks", "fks_table"});
};

TEST(Handout, is_one_page_that_loads_nothing) {
  Assignment assignment = load_assignment(default_assignment_file());
  assignment.seed = "the-secret-seed";
  const std::string page = handout_html(assignment);
  for (const ExerciseId& id : assignment.exercise_ids()) {
    EXPECT_TRUE(has(page, "<section id=\"" + id.name + '"'));
  }
  for (const char* part : {"<math", "<svg", "@media print", "<strong>100</strong>"}) {
    EXPECT_TRUE(has(page, part));
  }
  for (const char* part : {"<script", "<link", "<img", "src=", "url(", "href=\"http", "<!--",
                           ":::", "$", "the-secret-seed", "Answers:"}) {
    EXPECT_FALSE(has(page, part)) << part;
  }
}

TEST(Handout, names_the_course_the_due_date_and_what_staff_mark) {
  Assignment assignment = only({"fks", "fks_table"});
  EXPECT_FALSE(has(handout_html(assignment), "<p>false"));
  assignment.course = "CS <201>";
  assignment.timezone = "Europe/Paris";
  assignment.due = in_zone({2026, 10, 31, 23, 59}, "Europe/Paris", TimeOf::deadline);
  assignment.manual = {{"Question | 1", 2.5}};
  const std::string page = handout_html(assignment);
  for (const char* part : {"<p>CS &lt;201&gt;", "2026-10-31 23:59 (UTC+01:00), Europe/Paris",
                           "Question | 1", "<strong>7.5</strong>"}) {
    EXPECT_TRUE(has(page, part));
  }
}

TEST(Handout, every_chapter_stands_alone) {
  for (const ExerciseId& id : known_exercises()) {
    SCOPED_TRACE(id.name);
    const std::string page = handout_html(only(id));
    for (const ExerciseId& other : known_exercises()) {
      EXPECT_EQ(static_cast<bool>(has(page, "/" + other.name + ".")), other == id) << other.name;
    }
    EXPECT_TRUE(has(page, "<svg"));
  }
}

TEST(Handout, every_chapter_has_all_its_sections_and_an_answer_to_each_question) {
  // Those that start a line, after `from` and before the next heading.
  const auto numbered_items = [](const std::string& text, const std::string& from) {
    const std::size_t start = text.find(from);
    const std::string section = text.substr(start, text.find("\n#", start + 1) - start);
    int count = 0;
    while (has(section, "\n" + std::to_string(count + 1) + ". ")) ++count;
    return count;
  };
  for (const ExerciseId& id : known_exercises()) {
    SCOPED_TRACE(id.name);
    const std::string text = read_file(data_dir() / "handout/text" / id.part / (id.name + ".md"));
    for (const std::string heading :
         {"The idea", "Worked example", "On paper first", "Milestones", "The contract", "Pitfalls",
          "Theory", "What is checked", "Written questions"}) {
      ASSERT_TRUE(has(text, "\n## " + heading + "\n"));
    }
    EXPECT_TRUE(has(text, "<!-- contract -->"));
    const int questions = numbered_items(text, "## Written questions");
    const std::string answers = read_file(data_dir() / "reference/answers" / (id.name + ".md"));
    EXPECT_GE(questions, 2);
    EXPECT_EQ(numbered_items(answers, "# Answers"), questions);
  }
}

TEST(Handout, follows_the_assignment_file) {
  Assignment assignment = only({"cuckoo", "cuckoo_table"});
  assignment.parts.push_back(
      {"hash_families",
       "Second",
       {{{"hash_families", "fixed_hashes"}, 1, false, Visibility::hidden},
        {{"hash_families", "adversary"}, 2.25, true, Visibility::after_due_date, Feedback::hint}}});
  assignment.limits.memory_mb = 123;
  const fs::path handout = data_dir() / "handout";
  EXPECT_FALSE(has(manuscript(assignment, handout), "Late work"));
  assignment.late = LatePolicy{10, 50, 15};
  assignment.rate_limit = RateLimit{3, 12};

  const std::string text = manuscript(assignment, handout);
  for (const char* part :
       {"(#cuckoo_table) | 5 | full report, at once |", "(#fixed_hashes) | 1 | not shown |",
        "| 2.25 extra | result and hint, after the due date |", "| **6** |", "[1 point]",
        "[2.25 points of extra credit]", "| 1–2 | [`cuckoo_table`](#cuckoo_table) | 5 | 5 |",
        "| 3 | [`fixed_hashes`](#fixed_hashes), [`adversary`](#adversary) (optional) | 1.5 | 8.25",
        "| 123 MB |", "loses 10% of", "up to 50%", "15-minute", "to 3 in any 12-hour"}) {
    EXPECT_TRUE(has(text, part));
  }
  EXPECT_LT(text.find("{#cuckoo_table"), text.find("{#fixed_hashes"));
}

TEST(Handout, says_once_what_holds_for_all_hidden_checks) {
  const std::string text = manuscript(only({"fks", "fks_table"}), data_dir() / "handout");
  EXPECT_TRUE(has(text, "(#fks_table) | 5 |\n"));
  EXPECT_TRUE(has(text, "hidden checks:** full report, at once."));
}

TEST(Handout, brackets_stretch_only_round_a_fraction) {
  const auto bracketed = [](const std::string& stretchy, const std::string& inside) {
    const std::string start = "<mo stretchy=\"" + stretchy + "\" form=";
    return start + "\"prefix\">(</mo>" + inside + start + "\"postfix\">)</mo>";
  };
  EXPECT_EQ(with_tidy_formulas(bracketed("true", bracketed("true", "x") + "<mfrac/>")),
            bracketed("true", bracketed("false", "x") + "<mfrac/>"));
}

TEST(Handout, a_formula_keeps_its_punctuation_and_no_stray_space) {
  EXPECT_EQ(with_tidy_formulas("<math>a</math> or <math>(</mo><mo>log</math>."),
            R"(<math>a</math> or <span class="unbroken"><math>(</mo><mo lspace="0">log</math>.)"
            "</span>");
}

// Newer versions take these, so a test through pandoc itself would not notice.
TEST(Handout, uses_no_command_that_the_oldest_pandoc_lacks) {
  for (const ExerciseId& id : known_exercises()) {
    const std::string text = manuscript(only(id), data_dir() / "handout");
    for (const char* command : {"\\pmod", "\\mod", "\\pod"}) {
      EXPECT_FALSE(has(text, command)) << id.name << " uses " << command;
    }
  }
}

TEST(Handout, explains_tables_only_if_one_is_assigned) {
  const fs::path handout = data_dir() / "handout";
  EXPECT_TRUE(has(manuscript(only({"cuckoo", "cuckoo_table"}), handout), "**T4**"));
  EXPECT_FALSE(has(manuscript(only({"bloom", "bloom_filter"}), handout), "**T4**"));
}

TEST(Handout, titles_stay_text) {
  Assignment assignment = only({"fks", "fks_table"});
  assignment.title = "<script>$x$ *Küche*";
  assignment.parts[0].title = "<b>a | $y$\n# {#z}";
  const std::string page = handout_html(assignment);
  EXPECT_TRUE(has(page, "<title>&lt;script&gt;$x$ *Küche*"));
  EXPECT_TRUE(has(page, ">&lt;b&gt;a | $y$ # {#z}</td>"));
  EXPECT_FALSE(has(page, "<script") || has(page, "<b>"));
  assignment.title = "true";
  EXPECT_TRUE(has(handout_html(assignment), "<title>true"));
}

TEST_F(EditedHandout, a_new_exercise_needs_only_its_header_and_may_have_a_chapter) {
  const Assignment added = only({"sketches", "count_min"});
  write_file(copy / "include/hashlab/sketches/count_min.hpp", "/// Counts.\nint count(int key);\n");
  EXPECT_TRUE(has(handout_html(added, copy.path()), "<p>Counts.</p>"));
  write_file(copy / "text/sketches/count_min.md",
             "# Counting\n<!-- hours 2 -->\n\n<!-- note for staff -->\n<!-- contract -->\n");
  const std::string page = handout_html(added, copy.path());
  EXPECT_TRUE(has(page, ">Counting</h2>"));
  EXPECT_TRUE(has(page, "<p>Counts.</p>"));
  EXPECT_TRUE(has(page, "Points so far"));
  EXPECT_FALSE(has(page, "for staff"));
}

TEST_F(EditedHandout, reads_a_chapter_however_it_was_saved) {
  const std::string clean = manuscript(assignment, copy.path());
  std::string windows;
  for (const std::string& line : split_lines(read_file(chapter))) windows += line + "\r\n";
  for (const Encoding encoding : {Encoding{Charset::utf8, true}, Encoding{Charset::utf16le, true},
                                  Encoding{Charset::windows1252, false}}) {
    write_file(chapter, from_utf8(windows, encoding).value());
    EXPECT_EQ(manuscript(assignment, copy.path()), clean);
  }
}

TEST_F(EditedHandout, a_mistake_is_refused_by_name) {
  const std::string start = "# Title\n<!-- hours 1 -->\n\n";
  for (const auto& [text, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"", "starts with"},
           {"# Title\n<!-- hours 1,5 -->\n", "fks_table.md:2: the hours"},
           {start + "<!-- contrct -->\n", "fks_table.md:4: <!-- contrct --> means nothing"},
           {start + "<!-- contract nope.hpp -->\n", "nope.hpp"},
           {start + "<!-- if nope.hpp -->\n<!-- end -->\n", "no header nope.hpp"},
           {start + "<!-- if table.hpp -->\n", "has no <!-- end -->"},
           {start + "```\n", "never closed"},
           {start + "![A figure](gone.svg)\n", "gone.svg"},
           {start + "![A figure](photo.png)\n", "file.svg"},
           {start + "See ![this](photo.png) here.\n", "offline"},
           {start + "See [cuckoo](#cuckoo_table).\n", "#cuckoo_table"},
           {start + "$\\frac{1}{\\nonsense$\n", "pandoc says"}}) {
    EXPECT_TRUE(has(refusal_of(text), complaint)) << text;
  }
}

TEST(Contract, shows_each_documented_declaration_and_typesets_its_comment) {
  const std::string markdown = contract_markdown(split_lines(R"(/// @file
/// A summary.
///
/// For all.
#pragma once

/// With 1 <= s[0] < 2^61 -
/// 1 and b^(n-1), but `a <= b`:
/// - **X1** One
///   rule.
std::map<int, int> make(int a,
                        int b = {});

/// A shape.
struct Shape {
  int bits = 1;  ///< At least 1.
  /// Twice.
  int twice() const { return secret; }
  int undocumented;
};
)"));
  for (const char* part :
       {"For all.", "With 1 ≤ s\\[0\\] \\< 2<sup>61</sup> − 1 and b<sup>n-1</sup>, but `a <= b`:",
        "\n\n- **X1** One rule.\n", "\nstd::map<int, int> make(int a,\n", "int b = {})\n",
        "\nstruct Shape\n", "\nint bits = 1\n```\n\nAt least 1.", "\nint twice() const\n"}) {
    EXPECT_TRUE(has(markdown, part));
  }
  for (const char* part : {"A summary", "secret", "undocumented", "pragma"}) {
    EXPECT_FALSE(has(markdown, part)) << part;
  }
}

std::vector<PublishedFile> all_headers() {
  const fs::path include = data_dir() / "handout/include";
  std::vector<PublishedFile> headers;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(include)) {
    if (entry.path().extension() != ".hpp") continue;
    headers.push_back({entry.path().lexically_relative(include).string(), read_file(entry)});
  }
  return headers;
}

std::string all_text(const std::vector<PublishedFile>& pages) {
  std::string text;
  for (const PublishedFile& page : pages) text += "\nfile " + page.path + "\n" + page.bytes;
  return text;
}

TEST(ApiPages, every_header_is_documented_without_a_warning) {
  const std::string text =
      all_text(api_pages(load_assignment(default_assignment_file()), all_headers()));
  EXPECT_TRUE(has(text, "\nfile index.html\n"));
  EXPECT_TRUE(has(text, "make_cuckoo_table"));
  EXPECT_FALSE(has(text, "8hpp_source"));
  EXPECT_FALSE(has(text, fs::temp_directory_path().string() + "/"));
}

TEST(ApiPages, hold_only_the_headers_that_were_given) {
  std::vector<PublishedFile> headers = all_headers();
  std::erase_if(headers, [](const PublishedFile& header) { return has(header.path, "/cuckoo/"); });
  const std::string text = all_text(api_pages(only({"fks", "fks_table"}), headers));
  EXPECT_TRUE(has(text, "make_fks_table"));
  EXPECT_FALSE(has(text, "make_cuckoo_table"));
}

TEST(ApiPages, a_warning_is_an_error) {
  // Doxygen passes over a struct that has no members.
  const PublishedFile header = {"hashlab/a.hpp", "/// @file\n/// A.\n\nstruct Bare { int x; };\n"};
  EXPECT_TRUE(has(refusal([&] { api_pages({}, {header}); }), "Bare is not documented"));
  EXPECT_THROW(api_pages({}, {{"../a.hpp", ""}}), GraderFault);
}

TEST(Publishing, a_missing_tool_is_named_with_its_remedy) {
  const TempDir empty;
  const char* const set = std::getenv("PATH");
  const std::string path = set == nullptr ? "/usr/bin:/bin" : set;
  setenv("PATH", empty.path().c_str(), 1);
  const std::string pandoc = refusal([] { handout_html(only({"fks", "fks_table"})); });
  const std::string doxygen = refusal([] { api_pages({}, {}); });
  setenv("PATH", path.c_str(), 1);
  EXPECT_TRUE(has(pandoc, "apt-get install pandoc"));
  EXPECT_TRUE(has(doxygen, "apt-get install doxygen"));
}

}  // namespace
}  // namespace grader
