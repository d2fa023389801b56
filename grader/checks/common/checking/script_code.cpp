#include "checking/script_code.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>

#include "checking/check.hpp"
#include "checking/code_of.hpp"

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
  return "HashRule::" + formula_code(rule) +
         (rule.pins.empty() ? "" : ".except(" + code_of(rule.pins) + ")");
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

std::string entry_list_code(const std::vector<hashlab::Entry>& entries) {
  std::vector<std::pair<hashlab::Key, hashlab::Value>> pairs;
  pairs.reserve(entries.size());
  for (const auto& [key, value] : entries) pairs.emplace_back(key, value);
  return code_of(pairs);
}

}  // namespace grader
