#pragma once

// Calls on up to three cuckoo filters, which are shrunk and printed if they fail.

#include <hashlab/bloom/cuckoo_filter_contract.hpp>
#include <hashlab/testing/rules.hpp>

#include "table_checks/calls.hpp"

namespace grader {

using hashlab::CuckooFilterShape;
using hashlab::checks::CheckedCuckooFilter;

struct FingerprintPlan {
  CuckooFilterShape shape;
  HashScript script;
};

// As in a table's scenario. To alter a key is to wipe its buckets and ask for it.
struct FingerprintStep {
  Call call;
  std::size_t filter = 0;  // its place among the plans
};

CheckedCuckooFilter empty_filter(const FingerprintPlan& plan);

void make_call(CheckedCuckooFilter& filter, const Call& call);

// The statements that make the filters, and then `statements`, as a test case.
std::string fingerprint_case(const std::vector<FingerprintPlan>& plans,
                             const std::vector<std::string>& statements);

void expect_fingerprint_steps(const std::vector<FingerprintPlan>& plans,
                              const std::vector<FingerprintStep>& steps);

// One filter. It ends by wiping the last key.
void play_filter(CuckooFilterShape shape, const HashScript& script, const Calls& calls);

// Whether the solution keeps these rules in a few simple cases. If its slots are laid out as the
// contract says, each answer can be predicted exactly. If not, only some answers can.
bool keeps_filter_rules(hashlab::checks::Rules rules);

// Runs `body` with only the answers judged, as exactly as they can be, and then the identity check.
void judge_fingerprint_answers(const std::function<void()>& body);

}  // namespace grader
