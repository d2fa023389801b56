#include "tests/commands/release/debugging.hpp"

#include <gtest/gtest.h>

#include "audit/edit.hpp"
#include "report/json.hpp"
#include "support/installation.hpp"
#include "support/text.hpp"
#include "tests/harness/command.hpp"
#include "tests/harness/text_assertions.hpp"

namespace grader {
namespace {

constexpr const char* storage_sample = R"(
#include <hashlab/storage/chains.hpp>
#include <hashlab/storage/directory.hpp>
#include <hashlab/storage/words.hpp>
TEST(my_tests, storage) {
  const HashFunction hash = HashSource().draw(2);
  Chains chains(2, hash);
  chains[1] = std::make_unique<Node>(1, 10, std::make_unique<Node>(3, 30));
  const Link& rest = chains[1]->next;
  Directory directory(2, hash);
  directory[0] = Slots(2);
  directory[0].store(0, {4, 40});
  directory[0].mark_erased(1);
  Words words(100, {hash});
  words[70] = 5;
  const Slots none;
  EXPECT_FALSE(rest);
}
)";

struct WalkThrough {
  std::vector<std::string> start;
  std::vector<std::string> commands;
};

WalkThrough handout_walk_through() {
  WalkThrough walk;
  for (const std::string& line : split_lines(read_file(data_dir() / "handout/text/debugging.md"))) {
    if (line.starts_with("gdb -")) walk.start = split_at(' ', line);
    if (line.starts_with("(gdb) ")) walk.commands.push_back(line.substr(6));
  }
  return walk;
}

std::string gdb_output(const fs::path& kit, const std::vector<std::string>& commands) {
  std::vector<std::string> words = handout_walk_through().start;
  words.insert(words.end(), {"-batch", "-nx"});
  for (const std::string& command : commands) words.insert(words.end(), {"-ex", command});
  const ProgramResult result = run_program(words, kit);
  EXPECT_FALSE(says(result.err, "Python Exception")) << result.err;
  return result.out + result.err;
}

void paste_and_build(const fs::path& kit, const std::string& test) {
  write_file(kit / "student/my_tests.cpp", read_file(data_dir() / "student/my_tests.cpp") + test);
  const ProgramResult result = run_program({"cmake", "--build", "build", "-t", "my_tests"}, kit);
  ASSERT_EQ(result.status, 0) << result.out << result.err;
}

std::string first_reproduction(const fs::path& kit, const fs::path& assignment) {
  run_hashlab({"grade", "student", "--config", assignment, "--json", "report.json"}, kit);
  const Report report = report_from_json(read_file(kit / "report.json"));
  for (const CheckResult& check : report.parts.at(0).checks) {
    if (!check.reproduce.empty()) return check.reproduce;
  }
  return {};
}

}  // namespace

void expect_walk_through_to_reach_the_fault(const fs::path& kit, const fs::path& assignment) {
  const std::string file = "chaining/direct_address.cpp";
  write_file(kit / "student" / file,
             apply_edit(read_file(data_dir() / "reference" / file), "- cells_.clear(key);\n"));
  const std::string reproduction = first_reproduction(kit, assignment);
  ASSERT_NE(reproduction, "");
  paste_and_build(kit, reproduction);

  const std::vector<std::string> commands = handout_walk_through().commands;
  EXPECT_LE(1 + commands.size(), 5U) << "starting gdb counts as a command";
  const std::string output = gdb_output(kit, commands);
  EXPECT_TRUE(says(output, "Broken rule: "));
  EXPECT_TRUE(says(output, "In the test, at my_tests.cpp:"));
  const std::size_t arrival = output.find("In DirectAddressTable::erase, at direct_address.cpp:");
  ASSERT_NE(arrival, std::string::npos) << output;
  const std::vector<std::string> lines = split_lines(output.substr(arrival));
  EXPECT_TRUE(says(lines.at(1), "if (!contains(key))"));
  EXPECT_TRUE(lines.at(2).starts_with("cells_: ") && says(lines.at(2), " -> ")) << output;
}

void expect_gdb_to_draw_all_storage(const fs::path& kit) {
  paste_and_build(kit, storage_sample);
  const std::string output = gdb_output(kit, {"run", "info locals", "print rest"});
  for (const char* drawing :
       {"chains = 2 cells   0: (empty)   1: [1 -> 10, 3 -> 30]\n", " [3 -> 30]\n",
        "directory = 2 cells   0: {0: 4 -> 40   1: (erased)}   1: (empty)\n",
        "words = 100 words, empty but for:   70: bits {4480, 4482}\n", "none = no cells\n",
        "hash = draw 0, of range 2\n"}) {
    EXPECT_TRUE(says(output, drawing));
  }
}

}  // namespace grader
