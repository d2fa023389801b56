#include "checking/model_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bulk/memory.hpp"
#include "bulk/muting.hpp"
#include "checking/cost_trend.hpp"
#include "checking/fills.hpp"
#include "checking/keys.hpp"
#include "checking/model_run.hpp"
#include "checking/steps.hpp"
#include "checking/swarm.hpp"

namespace grader {
namespace {

using Methods = std::vector<const ModelMethod*>;

const ModelMethod* method_named(const std::vector<ModelMethod>& all, const std::string& name) {
  const auto found = std::ranges::find(all, name, &ModelMethod::name);
  if (found == all.end()) throw std::logic_error("the model has no method '" + name + "'");
  return &*found;
}

Methods methods_named(const std::vector<ModelMethod>& all, const std::vector<std::string>& names) {
  if (all.empty()) throw std::logic_error("the model has no methods");
  Methods chosen;
  for (const std::string& name : names) chosen.push_back(method_named(all, name));
  for (std::size_t i = 0; names.empty() && i < all.size(); ++i) chosen.push_back(&all[i]);
  return chosen;
}

// The smallest and the largest number give the ends of the range.
std::uint64_t within(const std::optional<NumberRange>& range, std::uint64_t number) {
  if (!range) return number;
  if (range->low > range->high) throw std::logic_error("between() takes the lower end first");
  const auto low = static_cast<std::uint64_t>(range->low);
  const auto high = static_cast<std::uint64_t>(range->high);
  if (number == UINT64_MAX) return high;
  return high - low == UINT64_MAX ? number : low + number % (high - low + 1);
}

ModelCall call_of(const ModelMethod* method, const std::function<std::uint64_t()>& next_number) {
  ModelCall call{method};
  for (std::size_t i = 0; i < method->parameters; ++i) {
    call.numbers.push_back(within(method->range, next_number()));
  }
  return call;
}

// It has a few phases, each with its own mix of methods, so that one may fill and the next drain.
ModelCalls any_calls(const Methods& methods, std::size_t count) {
  const Numbers pool = number_pool(any_size(1, count));
  const std::size_t phase_length = count / sampler().between(1, 4) + 1;
  ModelCalls calls;
  while (calls.size() < count) {
    const Mix mix(methods.size());
    for (std::size_t i = 0; i < phase_length; ++i) {
      calls.push_back(call_of(methods[mix.pick()], [&] { return sampler().pick(pool); }));
    }
  }
  return calls;
}

void take_all(const ModelChecks& model, const ModelCalls& calls) {
  {
    ModelRun run(model);
    for (const ModelCall& call : calls) run.take(call);
  }
  // A destructor cannot throw, so it takes one more call to learn that it crashed.
  as_call("the destructor", allocated_bytes);
}

void expect_calls_pass(const ModelChecks& model, const ModelCalls& calls) {
  expect_steps_pass(
      calls, [&](const ModelCalls& some) { take_all(model, some); },
      [&](const ModelCalls& some) { return ModelRun::code(model, some); });
}

// Calls that are made on an object of that size. There are many, so that one growth is shared out.
StepCost cost_at(const ModelChecks& model, const ModelMethod* method, const ModelMethod* fill,
                 std::size_t size, bool in_order) {
  Numbers numbers = numbers_from(1, size);
  if (!in_order) sampler().shuffle(numbers);
  ModelRun run(model);
  for (const std::uint64_t number : numbers) run.take(call_of(fill, [&] { return 2 * number; }));
  const std::string setting = fmt::format("after {} calls of {}, in {} order", size, fill->name,
                                          in_order ? "rising" : "random");
  return step_cost(setting, size / 4, [&] {
    for (std::size_t i = 0; i < size / 4; ++i) {
      run.take(call_of(method, [&] { return sampler().between(1, 2 * size); }));
    }
  });
}

}  // namespace

void ModelChecks::expect_same_answers(const std::vector<std::string>& methods) const {
  const Methods chosen = methods_named(methods_, methods);
  under_each_fill([&] {
    for (int i = 0; i < 20; ++i) expect_calls_pass(*this, any_calls(chosen, any_size(4, 60)));
    for (int i = 0; i < 2; ++i) expect_calls_pass(*this, any_calls(chosen, any_size(200, 1200)));
  });
}

void ModelChecks::expect_quick(const std::string& method, const std::string& fill,
                               const std::string& rule) const {
  const ModelMethod* measured = method_named(methods_, method);
  const ModelMethod* filling = method_named(methods_, fill);
  // A wrong answer is best shown in a few calls. As below, the object is filled first: what an
  // empty one does is for other checks to judge.
  for (int i = 0; i < 10; ++i) {
    ModelCalls calls = any_calls({filling}, 40);
    std::ranges::move(any_calls({filling, measured}, 20), std::back_inserter(calls));
    expect_calls_pass(*this, calls);
  }
  set_muted(true);
  std::vector<CostMeasure> sizes;
  for (const std::size_t size : {60U, 1'000U, 10'000U}) {
    sizes.emplace_back([&, size] {
      std::vector<CallCost> costs;
      for (const bool in_order : {true, false}) {
        costs.push_back(
            {"A call of " + method, rule, cost_at(*this, measured, filling, size, in_order)});
      }
      return costs;
    });
  }
  CostTrend(sizes).expect_flat();
}

void ModelChecks::expect_no_leak() const {
  const Methods all = methods_named(methods_, {});
  const Numbers pool = number_pool(30);
  ModelCalls calls;
  // Every method has its turn, with few enough numbers that calls meet what earlier ones left.
  for (std::size_t i = 0; i < 100 * all.size(); ++i) {
    calls.push_back(call_of(sampler().pick(all), [&] { return sampler().pick(pool); }));
  }
  expect_steps_pass(
      calls,
      [&](const ModelCalls& some) { grader::expect_no_leak([&] { take_all(*this, some); }); },
      [&](const ModelCalls& some) { return ModelRun::code(*this, some); });
}

}  // namespace grader
