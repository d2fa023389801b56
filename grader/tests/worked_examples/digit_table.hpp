#pragma once

#include <functional>
#include <map>

#include "tests/worked_examples/recording.hpp"

namespace grader {

// A cuckoo table whose first functions read off the last digits of a key.
class DigitTable {
 public:
  using Make = std::function<std::unique_ptr<hashlab::Table>(const hashlab::HashSource&)>;

  struct Change {
    std::uint64_t moves = 0;
    std::string arrivals;
    bool rehashed = false;
  };

  // `spare` names the array that has no function.
  DigitTable(std::size_t digits, const Make& make, std::string spare = {});

  Change insert(hashlab::Key key);
  Change erase(hashlab::Key key);

  // Inserts the keys, for each of which the chapter has a row.
  void follow(Chapter& chapter, const Numbers& keys);

  // By the name of the cell, such as "B2".
  std::map<std::string, hashlab::Key> cells() const;

 private:
  std::string cell_name(const hashlab::checks::ArrayView& array, std::uint64_t index) const;
  Change change_by(const std::function<void()>& call) const;

  std::string spare_;
  std::unique_ptr<hashlab::Table> table_;
};

// The chapter gives this change as the answer to its paper exercise.
void says_outcome(Chapter& chapter, const DigitTable::Change& change);

}  // namespace grader
