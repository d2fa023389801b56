#pragma once

// Calls on up to three Bloom filters, which are shrunk and printed if they fail.

#include <hashlab/bloom/bloom_filter_contract.hpp>

namespace grader {

using hashlab::checks::Functions;

struct FilterPlan {
  Functions functions = Functions::k;
  hashlab::BloomShape shape;
  hashlab::HashScript script;
};

// One call of a CheckedFilter. Filters are given by their places among the plans.
struct FilterStep {
  enum class Kind { add, ask, wipe, flip, merge };

  Kind kind = Kind::add;
  std::uint64_t argument = 0;  // the key, or the filter to merge in
  std::size_t filter = 0;
};

using FilterSteps = std::vector<FilterStep>;

// With a random seed, and `rule` for every function.
FilterPlan plan_for(Functions functions, hashlab::BloomShape shape,
                    const hashlab::HashRule& rule = {});

hashlab::checks::FilterFactory filter_factory(Functions functions);
std::string filter_factory_name(Functions functions);

hashlab::checks::CheckedFilter make_checked(const FilterPlan& plan);

// "make_bloom_filter with m = 64, k = 3"
std::string name_of(const FilterPlan& plan);

void expect_filter_steps(const std::vector<FilterPlan>& plans,
                         const std::vector<FilterStep>& steps);

}  // namespace grader
