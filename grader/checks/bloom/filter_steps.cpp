#include "checks/bloom/filter_steps.hpp"

#include <array>
#include <hashlab/testing/picture.hpp>

#include "checking/script_code.hpp"
#include "checking/steps.hpp"
#include "checks/bloom/filter_code.hpp"
#include "table_checks/story.hpp"

namespace grader {
namespace {

using hashlab::checks::CheckedFilter;
using hashlab::checks::text;

std::string filter_call(const FilterStep& step) {
  const std::array names{"add", "may_contain", "wipe_and_ask", "flip_and_ask", "merge"};
  const bool merges = step.kind == FilterStep::Kind::merge;
  return text(filter_variable(step.filter), ".", names.at(static_cast<std::size_t>(step.kind)), "(",
              merges ? filter_variable(step.argument) : literal(step.argument), ")");
}

void take(const FilterStep& step, std::vector<CheckedFilter>& filters) {
  CheckedFilter& filter = filters.at(step.filter);
  switch (step.kind) {
    case FilterStep::Kind::add:
      return filter.add(step.argument);
    case FilterStep::Kind::ask:
      filter.may_contain(step.argument);
      return;
    case FilterStep::Kind::wipe:
      return filter.wipe_and_ask(step.argument);
    case FilterStep::Kind::flip:
      return filter.flip_and_ask(step.argument);
    case FilterStep::Kind::merge:
      return filter.merge(filters.at(step.argument));
  }
}

}  // namespace

FilterPlan plan_for(Functions functions, hashlab::BloomShape shape, const hashlab::HashRule& rule) {
  return {functions, shape, {.seed = sampler().below(1000), .then = rule}};
}

hashlab::checks::FilterFactory filter_factory(Functions functions) {
  return functions == Functions::k ? hashlab::make_bloom_filter
                                   : hashlab::make_two_hash_bloom_filter;
}

std::string filter_factory_name(Functions functions) {
  return functions == Functions::k ? "make_bloom_filter" : "make_two_hash_bloom_filter";
}

CheckedFilter make_checked(const FilterPlan& plan) {
  return {filter_factory(plan.functions), plan.functions, plan.shape, plan.script};
}

std::string name_of(const FilterPlan& plan) {
  return text(filter_factory_name(plan.functions), " with m = ", plan.shape.bits,
              ", k = ", plan.shape.hashes);
}

void expect_filter_steps(const std::vector<FilterPlan>& plans,
                         const std::vector<FilterStep>& steps) {
  const auto run = [&](const std::vector<FilterStep>& some) {
    std::vector<CheckedFilter> filters;
    for (const FilterPlan& plan : plans)
      as_call(name_of(plan), [&] { filters.push_back(make_checked(plan)); });
    for (const FilterStep& step : some) as_call(filter_call(step), [&] { take(step, filters); });
  };
  const auto code = [&](const std::vector<FilterStep>& some) {
    std::vector<std::string> statements;
    for (std::size_t i = 0; i < plans.size(); ++i) {
      const FilterPlan& plan = plans[i];
      statements.push_back(text(
          "checks::CheckedFilter ", filter_variable(i), "(", filter_factory_name(plan.functions),
          ", checks::Functions::", plan.functions == Functions::k ? "k" : "two", ","));
      statements.push_back(text("    {.bits = ", plan.shape.bits, ", .hashes = ", plan.shape.hashes,
                                "}, ", script_code(plan.script), ");"));
    }
    for (const FilterStep& step : some) statements.push_back(filter_call(step) + ";");
    return filter_case("bloom/bloom_filter_contract.hpp", statements);
  };
  expect_steps_pass_or_tell(steps, run, code);
}

}  // namespace grader
