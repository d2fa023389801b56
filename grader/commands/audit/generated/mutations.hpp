#pragma once

#include <string>
#include <vector>

namespace grader {

// One mechanical edit to a file.
struct Mutation {
  // Eight hex digits, from the function's name, the line's tokens and the change. Edits to other
  // lines leave it as it is.
  std::string key;
  std::string kind;
  unsigned line = 0;        // the edited one; every line keeps its number
  std::string description;  // "Table::find: for (i = 0; i [< => <=] n; ++i)"
  std::string source;       // the whole file
};

// All of them, from the top of the file down. Some may not compile. If the file has SOLUTION
// regions, the functions outside them are left alone, as the stub supplies those.
std::vector<Mutation> mutations_of(const std::string& source);

// The `count` with the lowest keys, in their order. So the choice is as good as random, and changes
// little when the file does.
std::vector<Mutation> fixed_sample(std::vector<Mutation> mutations, std::size_t count);

}  // namespace grader
