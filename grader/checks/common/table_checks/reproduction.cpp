#include "table_checks/reproduction.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checking/script_code.hpp"

namespace grader {
namespace {

// Shrinking leaves pins for keys that no call names any more.
std::string script_text(HashScript script, const Calls& calls) {
  const auto is_unused = [&](const auto& pin) {
    return std::ranges::none_of(calls, [&](const Call& call) { return call.key == pin.first; });
  };
  for (HashRule& rule : script.first) std::erase_if(rule.pins, is_unused);
  std::erase_if(script.then.pins, is_unused);
  return "\n      " + script_code(script);
}

std::string options_text(const TableOptions& options) {
  const bool usual_limit = options.eviction_limit == TableOptions().eviction_limit;
  return fmt::format(
      "\n      {{.capacity = {}, .max_load = {}, .grow = {}{}}}", options.capacity,
      options.max_load, options.grow,
      usual_limit ? "" : fmt::format(", .eviction_limit = {}", options.eviction_limit));
}

}  // namespace

std::string construction_text(const TableKind& kind, const Scenario& scenario,
                              const std::string& variable) {
  const std::string call =
      fmt::format(fmt::runtime(kind.make_text), fmt::arg("options", options_text(scenario.options)),
                  fmt::arg("script", script_text(scenario.script, scenario.calls)),
                  fmt::arg("capacity", scenario.options.capacity));
  return fmt::format("auto {} = {};", variable, call);
}

std::string statement_text(const Call& call, const std::string& variable) {
  const std::string key = literal(call.key);
  switch (call.kind) {
    case Call::Kind::insert:
      return fmt::format("{}.insert({}, {});", variable, key, literal(call.value));
    case Call::Kind::find:
      return fmt::format("{}.find({});", variable, key);
    case Call::Kind::erase:
      return fmt::format("{}.erase({});", variable, key);
    case Call::Kind::alter:
      break;
  }
  return fmt::format("{}.alter({}, {});  // writes straight into the key's cell", variable, key,
                     literal(call.value));
}

std::string reproduction_of(const TableKind& kind, const Scenario& scenario) {
  std::vector<std::string> statements{construction_text(kind, scenario, "table")};
  for (const Call& call : scenario.calls) statements.push_back(statement_text(call, "table"));
  return test_case({kind.header}, statements);
}

}  // namespace grader
