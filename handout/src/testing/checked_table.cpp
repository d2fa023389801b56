#include <algorithm>
#include <hashlab/testing/checked_table.hpp>

#include "../story/clues.hpp"
#include "contract_tools.hpp"
#include "table_rules.hpp"

namespace hashlab::checks {
namespace {

// Runs `check`, and adds a picture of the storage to what it finds.
template <typename Check>
void with_picture(const Layout& layout, const Activity& activity, Check check) {
  try {
    check();
  } catch (const ContractViolation& violation) {
    std::optional<Probe> focus;
    if (!activity.probes.empty()) focus = activity.probes.front();
    throw ContractViolation(violation.message, violation.hint, picture_of(layout, focus));
  }
}

void check_size_is_quick(const Step& step) {
  constexpr std::uint64_t few_accesses = 16;
  if (step.seen.size_work <= few_accesses) return;
  throw ContractViolation(
      text("size() made ", step.seen.size_work, " accesses; expected constant time."),
      "What could insert and erase keep up to date?");
}

}  // namespace

CheckedTable::CheckedTable(std::unique_ptr<TableContract> contract,
                           const std::function<std::unique_ptr<Table>()>& make)
    : contract_(std::move(contract)) {
  note_making();
  last_.activity = recorded(budget_for({}), [&] { table_ = make(); });
  note_made(table_.get());
  layout_ = own_arrays(current_layout(), last_.activity.arrays_before);
  if (is_judged(Rules::layout)) {
    with_picture(layout_, {}, [&] { check_storage(layout_, "In a new table", false); });
  }
  table_is_made_ = true;
}

Insertion CheckedTable::insert(Key key, Value value) {
  run({{Call::Kind::insert, key, value}});
  return last_.answer.insertion;
}

std::optional<Value> CheckedTable::find(Key key) {
  run({{Call::Kind::find, key}});
  return last_.answer.found;
}

bool CheckedTable::erase(Key key) {
  run({{Call::Kind::erase, key}});
  return last_.answer.erased;
}

void CheckedTable::alter(Key key, Value value) { run({{Call::Kind::alter, key, value}}); }

void CheckedTable::run(const std::vector<Call>& calls, const Watcher& watch) {
  const bool judges_layout = is_judged(Rules::layout);
  note_turn(table_.get());
  std::vector<Observation> observations = observe(*table_, calls, budget_for(calls), judges_layout);
  observations.resize(calls.size());
  if (!judges_layout) return check_answers(calls, observations, watch);
  for (std::size_t i = 0; i < calls.size(); ++i) {
    note_calls_ahead(calls.size() - 1 - i);
    Observation& seen = observations[i];
    std::optional<Layout> changed = std::exchange(seen.layout, std::nullopt);
    if (changed) changed = own_arrays(std::move(*changed), seen.activity.arrays_before);
    const Step step = begin_step(calls[i], seen, changed ? *changed : layout_);
    with_picture(step.after, seen.activity, [&] {
      check_result(step);
      check_rules(step, changed.has_value());
    });
    if (watch) watch(step);
    if (changed) layout_ = std::move(*changed);
    if (!seen.activity.draws.empty()) insertions_ = step.call.kind == Call::Kind::insert ? 1 : 0;
    last_ = std::move(seen);
  }
}

std::vector<Observation> CheckedTable::measure(const std::vector<Call>& calls) {
  if (calls.empty()) return {};
  note_turn(table_.get());
  std::vector<Observation> observations = observe(*table_, calls, budget_for(calls), false);
  observations.resize(calls.size());
  Layout after = own_arrays(std::exchange(observations.back().layout, {}).value_or(Layout()),
                            observations.front().activity.arrays_before);
  with_picture(after, {}, [&] {
    for (std::size_t i = 0; i < calls.size(); ++i) {
      note_calls_ahead(calls.size() - 1 - i);
      const Step step = begin_step(calls[i], observations[i], layout_);
      check_result(step);
      check_count(step, size());
    }
    if (is_judged(Rules::layout))
      check_storage(after, text("After ", calls.size(), " calls"), false);
  });
  layout_ = std::move(after);
  last_ = observations.back();
  return observations;
}

// Room for a rebuild that fails hundreds of times over, or in which every key collides.
std::uint64_t CheckedTable::budget_for(const std::vector<Call>& calls) const {
  const auto inserts = [](const Call& call) { return call.kind == Call::Kind::insert; };
  std::uint64_t keys =
      size() + static_cast<std::uint64_t>(std::count_if(calls.begin(), calls.end(), inserts));
  const std::uint64_t cells =
      std::max<std::uint64_t>(contract_->options.capacity, hashed_cells(layout_));
  if (!contract_->options.grow) {
    keys = std::min(keys, 1 + cells * static_cast<std::uint64_t>(1 + contract_->options.max_load));
  }
  const std::uint64_t limit = std::min<std::uint64_t>(contract_->options.eviction_limit, 1 << 20);
  return 300'000 + 2000 * std::max(cells, keys) + 16 * keys * keys + 1000 * limit +
         (3000 + 64 * limit) * contract_->scripted_draws();
}

// Other tables may exist, so ours are the arrays that it had, and those made while it was called.
Layout CheckedTable::own_arrays(Layout all, std::uint64_t arrays_before) const {
  std::erase_if(all, [&](const ArrayView& array) {
    return array.id <= arrays_before &&
           std::none_of(layout_.begin(), layout_.end(),
                        [&](const ArrayView& own) { return own.id == array.id; });
  });
  return all;
}

Step CheckedTable::begin_step(const Call& call, const Observation& seen, const Layout& after) {
  if (call.kind == Call::Kind::insert) ++insertions_;
  return {call, seen, layout_, after, size(), model_.contains(call.key), insertions_};
}

// Holds the answer against the model, and then brings the model up to date.
void CheckedTable::check_result(const Step& step) {
  const Call& call = step.call;
  std::optional<Value> stored;
  if (step.was_present) stored = model_.at(call.key);
  check_answer(step, *contract_, stored, altered_ == call.key);
  if (call.kind == Call::Kind::find) return;
  altered_ = call.kind == Call::Kind::alter ? std::optional(call.key) : std::nullopt;
  if (call.kind == Call::Kind::erase) {
    model_.erase(call.key);
  } else if (step.was_present || step.added()) {
    model_[call.key] = call.value;
  }
}

void CheckedTable::check_rules(const Step& step, bool layout_changed) {
  if (layout_changed || step.call.kind != Call::Kind::find) {
    check_storage(step.after, "After " + step.name(), step.rebuilt());
  }
  check_count(step, size());
  if (step.call.kind == Call::Kind::alter) return;
  if (is_judged(Rules::sizing)) check_growth(step, *contract_, size());
  if (is_judged(Rules::method)) {
    check_answer_was_read(step);
    contract_->check_method(step);
  }
  if (!checks_cost_ || !is_judged(Rules::cost)) return;
  contract_->check_cost(step);
  check_size_is_quick(step);
}

// The layout is known only before the first call and after the last, so a message is at its best
// when the calls come one at a time.
void CheckedTable::check_answers(const std::vector<Call>& calls,
                                 std::vector<Observation>& observations, const Watcher& watch) {
  if (calls.empty()) return;
  Layout after = own_arrays(std::exchange(observations.back().layout, {}).value_or(Layout()),
                            observations.front().activity.arrays_before);
  for (std::size_t i = 0; i < calls.size(); ++i) {
    note_calls_ahead(calls.size() - 1 - i);
    const Step step = begin_step(calls[i], observations[i], after);
    with_picture(after, step.seen.activity, [&] {
      try {
        check_result(step);
        check_count(step, size());
      } catch (const ContractViolation& wrong) {
        if (!damage_) throw;
        throw ContractViolation(wrong.message + "\n" + damage_->message, damage_->hint);
      }
    });
    if (calls.size() == 1 && !damage_) look_for_damage(step);
    if (watch) watch(step);
  }
  layout_ = std::move(after);
  last_ = std::move(observations.back());
}

void CheckedTable::look_for_damage(const Step& step) {
  if (step.after == step.before && step.call.kind == Call::Kind::find) return;
  bool has_its_shape = false;
  try {
    contract_->check_shape(step.after);
    check_sources(step.after, *contract_);
    has_its_shape = true;
    check_storage(step.after, "After " + step.name(), step.rebuilt());
  } catch (const ContractViolation& violation) {
    if (has_its_shape) {
      damage_ = violation;
    } else {
      withdraw_clues();
    }
  }
}

void CheckedTable::check_storage(const Layout& layout, const std::string& when,
                                 bool rebuilt) const {
  try {
    contract_->check_shape(layout);
    check_sources(layout, *contract_);
    if (is_judged(Rules::sizing) && (!contract_->options.grow || !table_is_made_)) {
      check_capacity(layout, contract_->options);
    }
    check_contents(layout, model_, rebuilt);
    contract_->check_placement(layout);
  } catch (const ContractViolation& violation) {
    throw ContractViolation(when + ", " + violation.message, violation.hint);
  }
}

}  // namespace hashlab::checks
