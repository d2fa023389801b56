#include "checking/model_run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "checking/code_of.hpp"
#include "checking/running.hpp"
#include "checking/steps.hpp"
#include "config/course.hpp"
#include "wire/exceptions.hpp"

namespace grader {
namespace {

struct Expectation {
  std::string answer = {};
  const std::type_info* exception = nullptr;
};

bool is_allowed(const ModelCall& call, const std::any& state) {
  return !call.method->is_allowed || call.method->is_allowed(state, call.numbers);
}

Expectation expectation_for(const ModelCall& call, std::any& state) {
  try {
    return {call.method->on_model(state, call.numbers)};
  } catch (const std::exception& thrown) {
    return {.exception = &typeid(thrown)};
  }
}

std::string call_code(const ModelCall& call) {
  return call.method->name + "(" + call.method->arguments(call.numbers) + ")";
}

// In a catch block. A crash, or unwritten code, is no exception of the student's.
bool is_expected(const std::type_info& expected) {
  const wire::ExceptionType* type = wire::exception_type(wire::key_of(expected.name()));
  const SuiteRun& run = running_check().run;
  return type != nullptr && type->is_caught() && !(run.pending_failure && run.pending_failure());
}

std::string statement_for(const ModelCall& call, const Expectation& expected, bool is_last) {
  const std::string code = "object->" + call_code(call);
  if (expected.exception != nullptr) {
    return fmt::format("EXPECT_THROW({}, {});", code, type_name(*expected.exception));
  }
  if (!is_last || expected.answer.empty()) return code + ";";
  if (!expected.answer.starts_with('{')) {
    return fmt::format("EXPECT_EQ({}, {});", code, expected.answer);
  }
  return fmt::format("EXPECT_EQ({0}, (std::decay_t<decltype({0})>({1})));", code, expected.answer);
}

}  // namespace

ModelRun::ModelRun(const ModelChecks& model) : state_(model.start_) {
  as_call(model.make_code_, [&] { object_ = model.make_(); });
}

void ModelRun::take(const ModelCall& call) {
  if (!is_allowed(call, state_)) return;
  const Expectation expected = expectation_for(call, state_);
  const std::string code = call_code(call);
  as_call(code, [&] {
    std::string answer;
    try {
      answer = call.method->on_solution(object_.get(), call.numbers);
    } catch (...) {
      if (expected.exception != nullptr && is_expected(*expected.exception)) return;
      throw;
    }
    if (expected.exception != nullptr) {
      fail({fmt::format("{} threw nothing; expected {}.", code, type_name(*expected.exception))});
    }
    if (answer != expected.answer) {
      fail({fmt::format("{} gave {}; expected {}.", code, answer, expected.answer)});
    }
  });
}

std::string ModelRun::code(const ModelChecks& model, const ModelCalls& calls) {
  std::vector<std::string> statements;
  const std::size_t end_of_namespace = model.interface_name_.rfind("::");
  if (end_of_namespace != std::string::npos) {
    statements.push_back("using namespace " + model.interface_name_.substr(0, end_of_namespace) +
                         ";");
  }
  statements.push_back("auto object = " + model.make_code_ + ";");
  std::any state = model.start_;
  for (const ModelCall& call : calls) {
    if (!is_allowed(call, state)) continue;
    statements.push_back(statement_for(call, expectation_for(call, state), &call == &calls.back()));
  }
  const auto exercise =
      std::ranges::find(known_exercises(), running_check().run.exercise, &ExerciseId::name);
  return test_case({exercise->header()}, statements);
}

}  // namespace grader
