#pragma once

// Holds a class against a model: something simple that gives the right answers.
//
//   Model model(MADE_BY(make_stack()), std::vector<int>());
//   model.method("push", &Stack::push, [](auto& items, int item) { items.push_back(item); });
//   model.method("top", &Stack::top, [](auto& items) { return items.back(); })
//       .only_if([](const auto& items) { return !items.empty(); });
//   model.expect_same_answers();
//
// If the model throws, the solution must throw that type too. model_checks.hpp has the checks.

#include <tuple>

#include "checking/check.hpp"
#include "checking/code_of.hpp"
#include "checking/model_checks.hpp"

namespace grader {

template <typename Interface>
struct Maker {
  std::string code;
  std::function<std::unique_ptr<Interface>()> make;
};

template <typename Make>
auto maker_of(std::string code, Make make) {
  return Maker<typename decltype(make())::element_type>{std::move(code), std::move(make)};
}

// The expression also opens each reproduction, so it should name none of the check's variables.
#define MADE_BY(...) ::grader::maker_of(#__VA_ARGS__, [=] { return __VA_ARGS__; })

// Equal numbers give equal arguments, and small ones keep their order.
template <typename T>
T argument_from(std::uint64_t number) {
  if constexpr (std::is_same_v<T, std::string>) {
    std::string word;
    for (; number > 0; number = (number - 1) / 3) word += static_cast<char>('a' + (number - 1) % 3);
    return {word.rbegin(), word.rend()};
  } else if constexpr (std::is_same_v<T, bool>) {
    return number % 2 == 1;
  } else if constexpr (std::is_floating_point_v<T>) {
    return static_cast<T>(static_cast<std::int16_t>(number)) / 4;
  } else {
    static_assert(std::is_integral_v<T>,
                  "a model makes arguments that are numbers, bools or strings. For other types, "
                  "use expect_steps_pass() in checking/steps.hpp");
    return static_cast<T>(number);
  }
}

// Lets the lines after Model::method() say more about that method.
template <typename State, typename... Parameters>
class MethodOptions {
 public:
  explicit MethodOptions(ModelMethod& method) : method_(method) {}

  // Calls `function` with the arguments for these numbers.
  template <typename Function>
  static decltype(auto) with_arguments(const Numbers& numbers, Function function) {
    [[maybe_unused]] std::size_t next = 0;
    std::tuple<Parameters...> arguments{argument_from<Parameters>(numbers[next++])...};
    return std::apply(function, arguments);
  }

  // It is called only when `condition` holds. That takes the model, and the arguments if it likes.
  template <typename Condition>
  MethodOptions& only_if(Condition condition) {
    method_.is_allowed = [condition](const std::any& any, const Numbers& numbers) -> bool {
      const auto& state = std::any_cast<const State&>(any);
      if constexpr (std::is_invocable_v<Condition, const State&, Parameters&...>) {
        return with_arguments(numbers,
                              [&](auto&... values) { return condition(state, values...); });
      } else {
        return condition(state);
      }
    };
    return *this;
  }

  // Its arguments are in this range, ends included.
  MethodOptions& between(std::int64_t low, std::int64_t high) {
    method_.range = NumberRange{low, high};
    return *this;
  }

 private:
  ModelMethod& method_;
};

template <typename Interface, typename State>
class Model : public ModelChecks {
 public:
  Model(Maker<Interface> maker, State start) {
    make_code_ = std::move(maker.code);
    interface_name_ = type_name(typeid(Interface));
    make_ = std::move(maker.make);
    start_ = std::move(start);
  }

  // `effect` does to the model what the method should do, and returns what it should.
  template <typename R, typename Class, typename... Parameters, typename Effect>
  auto method(const std::string& name, R (Class::*member)(Parameters...), Effect effect) {
    return add<std::remove_cvref_t<R>, std::remove_cvref_t<Parameters>...>(name, member, effect);
  }

  template <typename R, typename Class, typename... Parameters, typename Effect>
  auto method(const std::string& name, R (Class::*member)(Parameters...) const, Effect effect) {
    return add<std::remove_cvref_t<R>, std::remove_cvref_t<Parameters>...>(name, member, effect);
  }

 private:
  template <typename R, typename Call>
  static std::string answer_of(Call call) {
    if constexpr (std::is_void_v<R>) {
      call();
      return {};
    } else {
      return code_of(static_cast<R>(call()));
    }
  }

  template <typename R, typename... Parameters, typename Member, typename Effect>
  auto add(const std::string& name, Member member, Effect effect) {
    using Options = MethodOptions<State, Parameters...>;
    const auto arguments = [](const Numbers& numbers) {
      std::string list;
      Options::with_arguments(numbers, [&](auto&... values) {
        ((list += (list.empty() ? "" : ", ") + code_of(values)), ...);
      });
      return list;
    };
    const auto on_model = [effect](std::any& state, const Numbers& numbers) {
      return Options::with_arguments(numbers, [&](auto&... values) {
        return answer_of<R>([&] { return effect(std::any_cast<State&>(state), values...); });
      });
    };
    const auto on_solution = [member](void* object, const Numbers& numbers) {
      return Options::with_arguments(numbers, [&](auto&... values) {
        return answer_of<R>([&] { return (static_cast<Interface*>(object)->*member)(values...); });
      });
    };
    return Options(methods_.emplace_back(
        ModelMethod{name, sizeof...(Parameters), arguments, on_model, on_solution}));
  }
};

}  // namespace grader
