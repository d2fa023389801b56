#pragma once

// A table whose calls are made in bulk on the student's side, and whose answers are held against a
// model. A failure's reproduction is the loops so far, and the one call that went wrong.
// No key may be refused, so a fixed table must stay two keys or more below its limit.

#include <unordered_map>

#include "bulk/table_loops.hpp"
#include "table_checks/scenario.hpp"

namespace grader {

// The same keys, in another kind of call or for other values of i.
Loop inserting(Loop keys, std::uint64_t from, std::uint64_t to);
Loop finding(Loop keys, std::uint64_t from, std::uint64_t to);
Loop erasing(Loop keys, std::uint64_t from, std::uint64_t to);

class LongRun {
 public:
  LongRun(const TableKind& kind, const TableOptions& options, const HashScript& script);

  // Fails if the calls take far more than `usual_steps` each, which is what the reference needs.
  void run(const Loop& loop, std::uint64_t usual_steps = 200);

  // The mean steps of a call. It stops early once that is sure to be above `too_many`.
  double mean_steps(const Loop& loop, double too_many);

  // The i of the last call that went through the whole table, as a growth does.
  std::uint64_t last_long_call() const { return last_long_call_; }

 private:
  void check(const Loop& loop, const LoopAnswers& answers);
  void check_call(const Loop& loop, std::uint64_t i, std::uint8_t code, Value found);
  [[noreturn]] void fail_in(const Loop& loop, Failure failure) const;
  std::string reproduction(const Loop& loop, const std::string& last_statement) const;

  TableKind kind_;
  Scenario start_;
  CheckedTable table_;
  std::unordered_map<Key, Value> model_;
  std::vector<Loop> changes_;
  std::uint64_t last_long_call_ = 0;
  bool is_alone_ = false;
};

}  // namespace grader
