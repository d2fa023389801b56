#include <algorithm>

#include "../story/clues.hpp"
#include "contract_tools.hpp"
#include "table_rules.hpp"

namespace hashlab::checks {
namespace {

std::string insertion_text(Insertion insertion) {
  switch (insertion) {
    case Insertion::added:
      return "added";
    case Insertion::replaced:
      return "replaced";
    case Insertion::refused:
      return "refused";
  }
  return "a value that is no Insertion";
}

std::string question_about_search(const Step& step) {
  const Key key = step.call.key;
  const std::optional<Probe> cell = cell_of(step.before, key);
  if (!cell) {
    return key == 0 ? "What do key() and value() give for a cell that holds no entry?"
                    : text("Key ", key, " is in no cell. What does the search take for a match?");
  }
  const std::vector<Probe>& probes = step.seen.activity.probes;
  if (std::find(probes.begin(), probes.end(), *cell) != probes.end()) {
    return text("The call read cell ", cell->cell, ", which holds key ", key,
                ". Does some key, value or index double as \"not found\"?");
  }
  return text("Key ", key, " was in cell ", cell->cell, ", but the call looked at ",
              probes.empty() ? "no cell" : list_of(cells_in(probes)),
              ". Why did the search stop, or go elsewhere?");
}

void check_insertion(const Step& step, const TableContract& contract, const Clue& search) {
  const Insertion got = step.seen.answer.insertion;
  const auto wrong = [&](const std::string& expected, const std::string& question) {
    return ContractViolation(
        text(step.name(), " gave ", insertion_text(got), "; expected ", expected, "."), question);
  };
  if (step.was_present) {
    if (got == Insertion::replaced) return;
    if (got == Insertion::added) note_clue(search);
    throw wrong("replaced, as the key was present",
                got == Insertion::refused
                    ? "Does a new value for a present key need any room?"
                    : text("Can key ", step.call.key,
                           " be stored twice? Does insert finish its search for the key before it "
                           "takes a free place?"));
  }
  const Room room = contract.room(step.before, step.keys_before, step.call.key);
  if (got == Insertion::added ? room.may_add : got == Insertion::refused && room.may_refuse) return;
  if (got == Insertion::replaced) {
    note_clue(search);
    throw wrong(room.may_add ? "added, as the key was absent" : "refused",
                question_about_search(step));
  }
  throw wrong(
      text(room.may_add ? "added" : "refused", ": ", room.reason),
      step.seen.size == step.keys_before + (step.added() ? 1 : 0)
          ? "When exactly is there room for one more key?"
          : text("size() gave ", step.seen.size, " afterwards, where the table held ",
                 step.keys_before,
                 " before the call. Is the count given a first value, and kept up to date?"));
}

}  // namespace

void check_answer(const Step& step, const TableContract& contract, std::optional<Value> stored,
                  bool was_altered) {
  const Answer& answer = step.seen.answer;
  const Clue search{Clue::About::search, step.call.key, stored};
  if (step.call.kind == Call::Kind::insert) check_insertion(step, contract, search);
  if (step.call.kind == Call::Kind::erase && answer.erased != step.was_present) {
    note_clue(search);
    throw ContractViolation(
        text(step.name(), answer.erased ? " gave true; expected false, as the key was absent."
                                        : " gave false; expected true, as the key was present."),
        question_about_search(step));
  }
  if (step.call.kind != Call::Kind::find || answer.found == stored) return;
  note_clue(search);
  const std::string message = text(step.name(), " gave ", value_or_nothing(answer.found),
                                   "; expected ", value_or_nothing(stored));
  if (!answer.found || !stored) throw ContractViolation(message + ".", question_about_search(step));
  if (!was_altered) {
    throw ContractViolation(message + ".", "Which cell or node does the answer come from?");
  }
  throw ContractViolation(message + ", which the test had just written into the key's cell (T1).",
                          "Does the answer come from the storage, or from a second copy?");
}

void check_count(const Step& step, std::size_t keys) {
  if (step.seen.size == keys) return;
  throw ContractViolation(
      text("size() gave ", step.seen.size, " after ", step.name(), "; expected ", keys, "."),
      step.seen.size > keys + hashed_cells(step.after) + (1U << 16)
          ? "No table this small holds so many keys. Is the count given a first value, and can it "
            "go below 0?"
      : step.rebuilt() ? "How often is each key counted in a call that rebuilds the table?"
                       : "Does the count start at 0? Which calls change it, and on which paths? "
                         "Has each table its own?");
}

void check_answer_was_read(const Step& step) {
  if (step.call.kind != Call::Kind::find || !step.was_present) return;
  const std::vector<Probe>& probes = step.seen.activity.probes;
  const std::optional<Probe> cell = cell_of(step.before, step.call.key);
  if (!cell || probes.size() >= Activity::listed_probes ||
      std::find(probes.begin(), probes.end(), *cell) != probes.end()) {
    return;
  }
  throw ContractViolation(text(step.name(), " answered without reading cell ", cell->cell,
                               ", which holds the key (T1)."),
                          "Does the answer come from the storage, or from a second copy?");
}

}  // namespace hashlab::checks
