#include <algorithm>
#include <hashlab/bloom/guarded_store_contract.hpp>
#include <hashlab/testing/picture.hpp>
#include <hashlab/testing/rules.hpp>
#include <hashlab/testing/violation.hpp>
#include <map>
#include <set>
#include <utility>

#include "../testing/contract_tools.hpp"

namespace hashlab::checks {
namespace {

std::optional<Value> value_in(const std::map<Key, Value>& entries, Key key) {
  return entries.contains(key) ? std::optional(entries.at(key)) : std::nullopt;
}

}  // namespace

struct CheckedGuard::SlowStore : Store {
  void put(Key key, Value value) override {
    note(text("put(", key, ", ", value, ")"));
    entries[key] = value;
    ever_held.insert(key);
    changed.push_back(key);
  }

  std::optional<Value> get(Key key) const override {
    note(text("get(", key, ")"));
    ++lookups;
    return value_in(entries, key);
  }

  bool remove(Key key) override {
    note(text("remove(", key, ")"));
    ++lookups;
    changed.push_back(key);
    return entries.erase(key) > 0;
  }

  std::vector<Key> keys() const override {
    note("keys()");
    return sorted_keys();
  }

  std::vector<Key> sorted_keys() const {
    std::vector<Key> all;
    all.reserve(entries.size());
    for (const auto& [key, value] : entries) all.push_back(key);
    return all;
  }

  void note(const std::string& call) const {
    constexpr std::size_t longest = 200;
    if (calls.size() < longest) calls += (calls.empty() ? "" : ", ") + call;
  }

  std::map<Key, Value> entries;
  std::set<Key> ever_held;
  mutable std::uint64_t lookups = 0;  // calls of get and remove
  // Since the last check.
  mutable std::string calls;
  std::vector<Key> changed;
};

struct CheckedGuard::ListFilter : Filter {
  void add(Key key) override {
    if (given.insert(key).second) newly_given.push_back(key);
  }
  bool may_contain(Key key) const override { return given.contains(key) || mistaken.contains(key); }

  std::set<Key> given;
  std::set<Key> mistaken;
  std::vector<Key> newly_given;
};

CheckedGuard::CheckedGuard(GuardFactory make, const std::vector<Entry>& entries,
                           const std::vector<Key>& false_positives)
    : slow_(std::make_unique<SlowStore>()), filter_(std::make_unique<ListFilter>()) {
  for (const Entry& entry : entries) slow_->put(entry.key, entry.value);
  filter_->mistaken.insert(false_positives.begin(), false_positives.end());
  model_ = slow_->entries;
  guard_ = make(*slow_, *filter_);
  if (!guard_) throw ContractViolation("The factory gave a null pointer; expected a store.");
  if (slow_->entries != model_) {
    throw ContractViolation("Making the guard changed the slow store's entries.", {}, picture());
  }
  slow_->calls.clear();
  check_filter("making the guard");
  slow_->changed.clear();
}

CheckedGuard::~CheckedGuard() = default;

void CheckedGuard::put(Key key, Value value) {
  const std::string call = text("put(", key, ", ", value, ")");
  model_[key] = value;
  guard_->put(key, value);
  check_effects(call, true);
  check_entry(call, key);
}

void CheckedGuard::get(Key key) {
  const std::string call = text("get(", key, ")");
  const bool passes = filter_->may_contain(key);
  const std::optional<Value> answer = guard_->get(key);
  check_effects(call, passes);
  check_answer(call, value_or_nothing(answer), value_or_nothing(value_in(model_, key)));
}

void CheckedGuard::remove(Key key) {
  const std::string call = text("remove(", key, ")");
  const bool passes = filter_->may_contain(key);
  const bool expected = model_.erase(key) > 0;
  const bool answer = guard_->remove(key);
  check_effects(call, passes);
  check_answer(call, answer ? "true" : "false", expected ? "true" : "false");
  check_entry(call, key);
}

void CheckedGuard::keys() {
  std::vector<Key> answer = guard_->keys();
  check_effects("keys()", true);
  std::sort(answer.begin(), answer.end());
  if (answer == slow_->sorted_keys()) return;
  throw ContractViolation(
      text("keys() gave {", list_of(answer), "}; expected {", list_of(slow_->sorted_keys()), "}."),
      {}, picture());
}

void CheckedGuard::alter_and_get(Key key) {
  if (model_.contains(key)) slow_->entries[key] = ++model_[key];
  get(key);
}

// Only the keys that the call touched are looked at, so that a large store is quick to check.
void CheckedGuard::check_effects(const std::string& call, bool should_reach) {
  check_slow_calls(call, should_reach);
  for (const Key key : slow_->changed) check_entry(call, key);
  check_filter(call);
  slow_->changed.clear();
}

void CheckedGuard::check_slow_calls(const std::string& call, bool should_reach) {
  const std::string made = std::exchange(slow_->calls, {});
  if (!made.empty()) ++slow_calls_;
  if (!is_judged(Rules::cost)) return;
  if (!should_reach && !made.empty()) {
    throw ContractViolation(
        text(call, " called ", made,
             " on the slow store; expected no call, as the filter rules the key out (G2)."),
        "What does a no from the filter prove?", picture());
  }
  if (should_reach && made != call) {
    throw ContractViolation(
        text(call, " made ", made.empty() ? "no call" : "the calls " + made,
             " on the slow store; expected just ", call, " (G3)."),
        made.empty()
            ? "What does a yes from the filter prove, and who alone knows the entries?"
            : "Each call on the slow store is costly. Which one tells you all that you need?",
        picture());
  }
}

void CheckedGuard::check_entry(const std::string& call, Key key) const {
  const std::optional<Value> held = value_in(slow_->entries, key);
  if (held == value_in(model_, key)) return;
  throw ContractViolation(
      text("After ", call, ", the slow store has ", value_or_nothing(held), " under key ", key,
           "; expected ", value_or_nothing(value_in(model_, key)), "."),
      "Does every change reach the slow store, with the key and the value that you were given?",
      picture());
}

void CheckedGuard::check_filter(const std::string& call) const {
  const std::vector<Key> newly_given = std::exchange(filter_->newly_given, {});
  if (!is_judged(Rules::method)) return;
  for (const Key key : slow_->changed) {
    if (!slow_->entries.contains(key) || filter_->may_contain(key)) continue;
    throw ContractViolation(text("After ", call, ", the slow store holds key ", key,
                                 ", but the filter was never given it (G1)."),
                            "In which two ways can a key come to be in the slow store?", picture());
  }
  for (const Key key : newly_given) {
    if (slow_->ever_held.contains(key)) continue;
    throw ContractViolation(text("After ", call, ", the filter has been given ", key,
                                 ", a key that the slow store never held (G1)."),
                            "What does each needless key do to the filter's false-positive rate?",
                            picture());
  }
}

void CheckedGuard::check_answer(const std::string& call, const std::string& actual,
                                const std::string& expected) const {
  if (actual == expected) return;
  throw ContractViolation(text(call, " gave ", actual, "; expected ", expected, "."),
                          "When the filter says yes, whose answer counts? And when it says no?",
                          picture());
}

std::string CheckedGuard::picture() const {
  const auto listed = [](const std::set<Key>& keys) { return list_of({keys.begin(), keys.end()}); };
  return text("slow store   {", list_of(slow_->sorted_keys()), "}\nfilter       {",
              listed(filter_->given), "}, with false positives {", listed(filter_->mistaken), "}");
}

void check_filter_decides(GuardFactory make) {
  constexpr Key ruled_out = 5;
  constexpr Key false_positive = 11;
  const Judging scope(Rules::answers);
  for (const auto call : {&CheckedGuard::get, &CheckedGuard::remove}) {
    CheckedGuard guard(make, {{3, 30}}, {false_positive});
    const auto reaches_store = [&](Key key) {
      const std::uint64_t before = guard.slow_->lookups;
      (guard.*call)(key);
      return guard.slow_->lookups > before;
    };
    if (!reaches_store(ruled_out) && reaches_store(false_positive)) return;
  }
  throw ContractViolation(
      "Neither get nor remove follows the filter; expected the slow store to be asked about a key "
      "that the filter lets through, and not about one that it rules out (G2, G3).",
      "Do you ask the filter that you were given, and does its answer decide?");
}

}  // namespace hashlab::checks
