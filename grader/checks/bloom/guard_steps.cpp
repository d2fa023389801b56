#include "checks/bloom/guard_steps.hpp"

#include <hashlab/bloom/guarded_store_contract.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>
#include <map>

#include "checking/code_of.hpp"
#include "checking/script_code.hpp"
#include "checking/steps.hpp"

namespace grader {
namespace {

using hashlab::Key;
using hashlab::checks::CheckedGuard;
using hashlab::checks::text;

struct GuardSetting {
  std::vector<hashlab::Entry> entries;
  std::vector<Key> false_positives;
};

std::map<std::size_t, GuardSetting> settings_of(const GuardSteps& steps) {
  std::map<std::size_t, GuardSetting> settings;
  for (const GuardStep& step : steps) {
    GuardSetting& setting = settings[step.guard];
    if (step.act == GuardAct::stored) setting.entries.push_back({step.key, step.value});
    if (step.act == GuardAct::mistaken) setting.false_positives.push_back(step.key);
  }
  if (settings.empty()) settings[0];
  return settings;
}

bool is_call(const GuardStep& step) {
  return step.act != GuardAct::stored && step.act != GuardAct::mistaken;
}

std::string guard_call(const GuardStep& step) {
  const std::string key = literal(step.key);
  if (step.act == GuardAct::put) return text("put(", key, ", ", literal(step.value), ")");
  if (step.act == GuardAct::keys) return "keys()";
  if (step.act == GuardAct::alter) return "alter_and_get(" + key + ")";
  return (step.act == GuardAct::get ? "get(" : "remove(") + key + ")";
}

void run_guards(const GuardSteps& steps) {
  std::map<std::size_t, CheckedGuard> guards;
  for (const auto& named : settings_of(steps)) {
    as_call("make_guarded_store", [&] {
      guards.try_emplace(named.first, hashlab::make_guarded_store, named.second.entries,
                         named.second.false_positives);
    });
  }
  for (const GuardStep& step : steps) {
    CheckedGuard& guard = guards.at(step.guard);
    as_call(guard_call(step), [&] {
      if (step.act == GuardAct::put) guard.put(step.key, step.value);
      if (step.act == GuardAct::get) guard.get(step.key);
      if (step.act == GuardAct::remove) guard.remove(step.key);
      if (step.act == GuardAct::keys) guard.keys();
      if (step.act == GuardAct::alter) guard.alter_and_get(step.key);
    });
  }
}

std::string guards_case(const GuardSteps& steps) {
  const auto settings = settings_of(steps);
  const auto named = [&](const char* name, std::size_t guard) {
    return settings.size() == 1 ? name : text(name, guard);
  };
  std::vector<std::string> lines{"using namespace hashlab;"};
  for (const auto& [guard, setting] : settings) {
    const std::string stored = named("stored", guard);
    const std::string mistaken = named("false_positives", guard);
    lines.push_back(
        text("const std::vector<Entry> ", stored, entry_list_code(setting.entries), ";"));
    lines.push_back(
        text("const std::vector<Key> ", mistaken, code_of(setting.false_positives), ";"));
    lines.push_back(text("checks::CheckedGuard ", named("guard", guard), "(make_guarded_store, ",
                         stored, ", ", mistaken, ");"));
  }
  for (const GuardStep& step : steps) {
    if (is_call(step))
      lines.push_back(text(named("guard", step.guard), ".", guard_call(step), ";"));
  }
  return test_case({"bloom/guarded_store_contract.hpp"}, lines);
}

}  // namespace

void expect_guard_contract(const GuardSteps& steps) {
  expect_steps_pass(steps, run_guards, guards_case);
}

// A reproduction judges every rule, and so fails whenever the answers do.
void expect_guard_answers(const GuardSteps& steps) {
  const hashlab::checks::Judging scope(hashlab::checks::Rules::answers);
  expect_steps_pass(steps, run_guards, guards_case);
}

void expect_filter_decides() {
  const auto reproduce = [] {
    return test_case({"bloom/guarded_store_contract.hpp"},
                     {"hashlab::checks::check_filter_decides(hashlab::make_guarded_store);"});
  };
  attempt("make_guarded_store or a call of the guard", reproduce,
          [] { hashlab::checks::check_filter_decides(hashlab::make_guarded_store); });
}

}  // namespace grader
