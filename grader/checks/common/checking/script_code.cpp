#include "checking/script_code.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>

#include "checking/check.hpp"

namespace grader {
namespace {

using hashlab::HashRule;
using hashlab::checks::text;

std::string formula_code(const HashRule& rule) {
  switch (rule.kind) {
    case HashRule::Kind::modulo:
      return text("modulo(", rule.parameter == 0 ? "" : literal(rule.parameter), ")");
    case HashRule::Kind::constant:
      return text("constant(", literal(rule.parameter), ")");
    case HashRule::Kind::crowded:
      return text("crowded(", literal(rule.parameter), ")");
    case HashRule::Kind::ideal:
      break;
  }
  return "ideal()";
}

std::string rule_code(const HashRule& rule) {
  std::string pins;
  for (const auto& [key, value] : rule.pins) {
    pins += text(pins.empty() ? "{" : ", {", literal(key), ", ", literal(value), "}");
  }
  return "HashRule::" + formula_code(rule) + (pins.empty() ? "" : ".except({" + pins + "})");
}

std::string rules_code(const std::vector<HashRule>& rules) {
  const std::string first = rule_code(rules.front());
  const auto is_first = [&](const HashRule& rule) { return rule_code(rule) == first; };
  if (rules.size() > 2 && std::all_of(rules.begin(), rules.end(), is_first)) {
    return text("std::vector(", rules.size(), ", ", first, ")");
  }
  std::string list;
  for (const HashRule& rule : rules) list += (list.empty() ? "" : ", ") + rule_code(rule);
  return "{" + list + "}";
}

}  // namespace

std::string script_code(const hashlab::HashScript& script) {
  std::string code = "HashScript{.seed = " + literal(script.seed);
  if (!script.first.empty()) code += ", .first = " + rules_code(script.first);
  const std::string then = rule_code(script.then);
  if (then != rule_code({})) code += ", .then = " + then;
  return code + "}";
}

}  // namespace grader
