#pragma once

// The laws of cuckoo hashing, each measured in a thousand builds or more.

namespace grader {

// The share of builds that rehash, at three sizes.
void expect_rehash_law();
void expect_rehash_law_with_stash();
void expect_one_table_rehash_ceiling();

// The mean number of moves for an insertion, at two sizes.
void expect_moves_ceiling();

}  // namespace grader
