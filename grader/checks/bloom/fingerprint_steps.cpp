#include "checks/bloom/fingerprint_steps.hpp"

#include <fmt/core.h>

#include <array>

#include "checking/script_code.hpp"
#include "checking/steps.hpp"
#include "checks/bloom/filter_code.hpp"
#include "checks/bloom/filter_identity.hpp"
#include "table_checks/story.hpp"

namespace grader {
namespace {

using hashlab::checks::Judging;
using hashlab::checks::Rules;

std::string fingerprint_call(const Call& call) {
  const std::array names{"add", "may_contain", "erase", "wipe_and_ask"};
  return fmt::format("{}({})", names.at(static_cast<std::size_t>(call.kind)), literal(call.key));
}

}  // namespace

CheckedCuckooFilter empty_filter(const FingerprintPlan& plan) {
  std::optional<CheckedCuckooFilter> filter;
  as_call("make_cuckoo_filter",
          [&] { filter.emplace(hashlab::checks::checked_cuckoo_filter(plan.shape, plan.script)); });
  return std::move(*filter);
}

void make_call(CheckedCuckooFilter& filter, const Call& call) {
  as_call(fingerprint_call(call), [&] {
    if (call.kind == Call::Kind::insert) filter.add(call.key);
    if (call.kind == Call::Kind::find) filter.may_contain(call.key);
    if (call.kind == Call::Kind::erase) filter.erase(call.key);
    if (call.kind == Call::Kind::alter) filter.wipe_and_ask(call.key);
  });
}

std::string fingerprint_case(const std::vector<FingerprintPlan>& plans,
                             const std::vector<std::string>& statements) {
  std::vector<std::string> all;
  for (std::size_t i = 0; i < plans.size(); ++i) {
    const auto& [shape, script] = plans[i];
    all.push_back(
        fmt::format("auto {} = checks::checked_cuckoo_filter(\n      {{.buckets = {}, "
                    ".slots_per_bucket = {}, .fingerprint_bits = {}}},\n      {});",
                    filter_variable(i), shape.buckets, shape.slots_per_bucket,
                    shape.fingerprint_bits, script_code(script)));
  }
  all.insert(all.end(), statements.begin(), statements.end());
  return filter_case("bloom/cuckoo_filter_contract.hpp", all);
}

void expect_fingerprint_steps(const std::vector<FingerprintPlan>& plans,
                              const std::vector<FingerprintStep>& steps) {
  const auto run = [&](const std::vector<FingerprintStep>& some) {
    std::vector<CheckedCuckooFilter> filters;
    filters.reserve(plans.size());
    for (const FingerprintPlan& plan : plans) filters.push_back(empty_filter(plan));
    for (const FingerprintStep& step : some) make_call(filters.at(step.filter), step.call);
  };
  const auto code = [&](const std::vector<FingerprintStep>& some) {
    std::vector<std::string> statements;
    statements.reserve(some.size());
    for (const auto& [call, filter] : some) {
      statements.push_back(fmt::format("{}.{};", filter_variable(filter), fingerprint_call(call)));
    }
    return fingerprint_case(plans, statements);
  };
  expect_steps_pass_or_tell(steps, run, code);
}

void play_filter(CuckooFilterShape shape, const HashScript& script, const Calls& calls) {
  std::vector<FingerprintStep> steps;
  for (const Call& call : calls) steps.push_back({call});
  steps.push_back({{Call::Kind::alter, calls.back().key}});
  expect_fingerprint_steps({{shape, script}}, steps);
}

bool keeps_filter_rules(Rules rules) {
  const Judging judged(rules);
  // Under division, these keys have the least and the greatest fingerprints, and share a bucket.
  const std::optional<Failure> failure = failure_of([] {
    for (const CuckooFilterShape shape : {CuckooFilterShape{8, 3, 4}, {2, 1, 8}, {4, 2, 16}}) {
      const Key range = (Key{1} << shape.fingerprint_bits) - 1;
      for (const HashRule& rule : {HashRule::modulo(), HashRule::ideal()}) {
        CheckedCuckooFilter filter = empty_filter({shape, {.then = rule}});
        for (const Call& call : inserts({0, range - 1, 8, 16, 24}) + erases({0}))
          make_call(filter, call);
      }
    }
  });
  if (failure && !is_worth_repeating(*failure)) fail(*failure);
  if (failure && failure->status != Status::failed) restart_solution();
  return !failure;
}

void judge_fingerprint_answers(const std::function<void()>& body) {
  const Judging judged(keeps_filter_rules(Rules::layout) ? Rules::layout : Rules::answers);
  body();
  expect_cuckoo_filter_identity();
}

}  // namespace grader
