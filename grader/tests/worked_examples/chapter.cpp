#include "tests/worked_examples/chapter.hpp"

#include <fmt/core.h>

#include <hashlab/testing/inspect.hpp>
#include <set>

namespace grader {
namespace {

constexpr auto nowhere = std::string::npos;

std::string on_one_line(const std::string& text) {
  std::istringstream words(text);
  std::string line;
  for (std::string word; words >> word;) line += word + " ";
  return line;
}

}  // namespace

std::string rounded(double number, int decimals) {
  return written(std::stod(fmt::format("{:.{}f}", number, decimals)));
}

Chapter::Chapter() {
  const std::string name = testing::UnitTest::GetInstance()->current_test_info()->name();
  for (const ExerciseId& id : known_exercises()) {
    if (id.name == name) file_ = data_dir() / "handout/text" / id.part / (name + ".md");
  }
  text_ = unaccounted_ = on_one_line(read_file(file_));
}

Chapter::~Chapter() {
  const std::size_t start = text_.find("## Worked example");
  const std::size_t end = text_.find("## Milestones");
  EXPECT_TRUE(start < end && end != nowhere) << file_ << " lacks a worked example or milestones";
  const std::size_t digit = unaccounted_.find_first_of("0123456789", start);
  EXPECT_GE(digit, end) << "nothing holds the number at: " << text_.substr(digit, 70);
}

void Chapter::account_for(const std::string& phrase) {
  std::size_t at = text_.find(phrase);
  EXPECT_NE(at, nowhere) << file_.filename() << " should say: " << phrase;
  for (; at != nowhere; at = text_.find(phrase, at + 1)) {
    unaccounted_.replace(at, phrase.size(), phrase.size(), ' ');
  }
}

std::string Chapter::labels(const std::string& figure, const std::string& group) const {
  const std::string svg = read_file(file_.parent_path() / figure);
  const std::string opening = "<g class=\"" + group + '"';
  std::vector<std::string> found;
  for (std::size_t g = svg.find(opening); g != nowhere; g = svg.find(opening, g + 1)) {
    const std::size_t last = svg.find("</g>", g);
    for (std::size_t end = svg.find("</text>", g); end < last; end = svg.find("</text>", end + 1)) {
      const std::size_t start = svg.rfind('>', end) + 1;
      found.push_back(svg.substr(start, end - start));
    }
  }
  return listed(found);
}

hashlab::HashSource by_division() {
  return hashlab::HashSource(hashlab::HashScript{.then = hashlab::HashRule::modulo()});
}

Numbers stored_keys() {
  Numbers keys;
  for (const auto& array : hashlab::checks::current_layout()) {
    if (array.storage == hashlab::Storage::directory) continue;
    for (const auto& cell : array.cells) {
      if (!cell.erased) keys.push_back(cell.key);
    }
  }
  return keys;
}

std::string name_of(hashlab::Insertion insertion) {
  if (insertion == hashlab::Insertion::added) return "`added`";
  return insertion == hashlab::Insertion::replaced ? "`replaced`" : "`refused`";
}

TEST(Chapters, each_has_a_test_of_its_worked_example) {
  std::set<std::string> tested;
  const testing::UnitTest& all = *testing::UnitTest::GetInstance();
  for (int i = 0; i < all.total_test_suite_count(); ++i) {
    const testing::TestSuite& suite = *all.GetTestSuite(i);
    if (suite.name() != std::string("WorkedExample")) continue;
    for (int j = 0; j < suite.total_test_count(); ++j) tested.insert(suite.GetTestInfo(j)->name());
  }
  for (const ExerciseId& id : known_exercises()) {
    EXPECT_TRUE(tested.contains(id.name)) << "write TEST(WorkedExample, " << id.name << ")";
  }
}

}  // namespace grader
