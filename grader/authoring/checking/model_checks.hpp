#pragma once

// The checks that a model gives, with the model's types left out. model.hpp is the way to them.

#include <any>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace grader {

// A generated call has one random number for each parameter, which becomes its argument.
using Numbers = std::vector<std::uint64_t>;

// Ends included.
struct NumberRange {
  std::int64_t low = 0;
  std::int64_t high = 0;
};

struct ModelMethod {
  std::string name;
  std::size_t parameters = 0;
  std::function<std::string(const Numbers&)> arguments;
  // Each gives the answer as code; it is empty for a void method.
  std::function<std::string(std::any& state, const Numbers&)> on_model;
  std::function<std::string(void* object, const Numbers&)> on_solution;
  std::function<bool(const std::any& state, const Numbers&)> is_allowed = {};
  std::optional<NumberRange> range = {};
};

class ModelChecks {
 public:
  // Generated scenarios: each answer must be the model's. A failure is shrunk to a few calls. If
  // methods are named, only those are called.
  void expect_same_answers(const std::vector<std::string>& methods = {}) const;

  // After 60, 1,000 and 10,000 calls of `fill`, a call of `method` must take about as many steps.
  // A logarithm passes, and a square root does not. `rule` is as "logarithmic time".
  void expect_quick(const std::string& method, const std::string& fill,
                    const std::string& rule) const;

  // An object that has been used, and then destroyed, must leave no memory allocated.
  void expect_no_leak() const;

 protected:
  std::string make_code_;
  std::string interface_name_;
  std::function<std::shared_ptr<void>()> make_;
  std::any start_;
  std::vector<ModelMethod> methods_;

 private:
  friend class ModelRun;
};

}  // namespace grader
