// The helpers that the handout's opening and toolbox describe.
#include <hashlab/chaining/chained_table_contract.hpp>
#include <hashlab/fks/fks_table.hpp>
#include <hashlab/testing/not_implemented.hpp>
#include <hashlab/todo.hpp>

#include "tests/worked_examples/chapter.hpp"

namespace grader {
namespace {

using namespace hashlab;

TEST(Toolbox, a_rule_keeps_its_earlier_exceptions) {
  const HashRule rule = HashRule::constant(0).except({{1, 5}, {2, 6}}).except({{2, 7}});
  const HashFunction hash = HashSource(HashScript{.then = rule}).draw(10);
  EXPECT_EQ((Numbers{hash(1), hash(2), hash(3)}), (Numbers{5, 7, 0}));
}

TEST(Toolbox, a_table_that_cannot_be_made_leaves_no_budget_for_the_next_test) {
  const auto unwritten = []() -> std::unique_ptr<Table> { todo("the constructor"); };
  EXPECT_THROW(checks::CheckedTable(checks::chained_table_contract({}, {}), unwritten),
               checks::NotImplemented);
  EXPECT_NO_THROW(Slots(1'000'000));
}

TEST(Toolbox, a_picture_names_each_table_after_its_bucket) {
  const auto table = make_fks_table({{3, 30}, {1, 10}, {7, 70}}, by_division());
  EXPECT_EQ(checks::picture_of(checks::current_layout()),
            "buckets   0: {3} in 1 cell   1: {1, 7} in 4 cells   2: (empty)\n"
            "bucket 0   0: 3 -> 30\n"
            "bucket 1   0: (empty)   1: 1 -> 10   2: (empty)   3: 7 -> 70");
}

TEST(Toolbox, a_picture_shows_a_directory_that_was_made_after_its_tables) {
  std::vector<Slots> tables(10, Slots(1));
  Directory directory(tables.size(), by_division().draw(tables.size()));
  for (std::size_t i = 0; i < tables.size(); ++i) directory[i] = std::move(tables[i]);
  EXPECT_NE(checks::picture_of(checks::current_layout()).find("buckets"), std::string::npos);
}

}  // namespace
}  // namespace grader
