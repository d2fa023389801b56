#include "replay_steps.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>

#include "packing.hpp"

namespace hashlab::checks {
namespace {

std::string answer_words(const Event& answer) {
  switch (answer.verb) {
    case Event::Verb::insert:
      return answer.value == 0   ? "It returns added."
             : answer.value == 1 ? "It returns replaced."
                                 : "It returns refused.";
    case Event::Verb::find:
      return answer.index == 1 ? "It returns nothing." : text("It returns ", answer.value, ".");
    case Event::Verb::add:
    case Event::Verb::erase:
    case Event::Verb::may_contain:
      if (answer.index == 0) return answer.value == 0 ? "It returns false." : "It returns true.";
      break;
    default:
      break;
  }
  return "It returns.";
}

std::string bits_words(const std::vector<std::uint64_t>& bits) {
  return (bits.size() == 1 ? "bit " : "bits ") + list_of(bits);
}

class StepMaker {
 public:
  explicit StepMaker(const History& history) : history_(history) {}

  std::optional<ReplayStep> step_for(const Moment& moment) {
    const FunctionId function = moment.functions.empty() ? FunctionId() : moment.functions[0];
    switch (moment.kind) {
      case Event::Kind::call:
        hashes_.clear();
        return ReplayStep{"call", "The call begins."};
      case Event::Kind::answer:
        return ReplayStep{"return", answer_words(moment)};
      case Event::Kind::draw:
        return ReplayStep{
            "draw", text("Draws ", function_name(function), ", with range ", function.range, ".")};
      case Event::Kind::hash:
        hashes_.push_back(moment.value);
        return ReplayStep{"hash", text("Hashes ", moment.key, " with ", function_name(function),
                                       ", and gets ", moment.value, ".")};
      case Event::Kind::make_node:
        return ReplayStep{"write",
                          text("Makes a node for ", moment.key, " -> ", moment.value, ".")};
      case Event::Kind::compare:
        return ReplayStep{"read", text("Reads the key of a node: ", moment.key, ".")};
      case Event::Kind::free_node:
        return ReplayStep{"write", text("Destroys the node of key ", moment.key, ".")};
      case Event::Kind::overflow:
        return std::nullopt;
      default:
        break;
    }
    if (history_.array(moment.array).size == 0) return std::nullopt;
    ReplayStep step = array_step(moment);
    step.array = moment.array;
    for (const auto& [index, holds] : step.cells) shown_[moment.array][index] = holds;
    return step;
  }

 private:
  ReplayStep array_step(const Moment& moment) {
    const KnownArray& array = history_.array(moment.array);
    const std::string name = history_.array_name(moment.array);
    if (moment.kind == Event::Kind::drop) return {"drop", text("Destroys ", name, ".")};
    if (moment.kind == Event::Kind::make && array.original == 0) {
      return {"make", text("Makes ", name, ", of size ", array.size,
                           array.functions.empty() ? "" : ", with " + functions_of(array), ".")};
    }
    if (moment.kind == Event::Kind::make) {
      slots_[moment.array] = slots_[array.original];
      return {.kind = "make",
              .words = text("Copies ", history_.array_name(array.original), " into ", name, "."),
              .cells = shown_[array.original]};
    }
    if (!moment.changes_a_cell()) return read_step(moment, array);
    ReplayStep step = array.storage != Storage::words ? entry_step(moment, array)
                      : array.fingerprint_bits > 0    ? fingerprint_step(moment, array)
                                                      : bit_step(moment);
    if (moment.kind == Event::Kind::alter) step.words = "The test does this itself. " + step.words;
    if (!step.index && !step.cells.empty()) step.index = step.cells.begin()->first;
    return step;
  }

  static std::string functions_of(const KnownArray& array) {
    std::vector<std::uint64_t> numbers;
    numbers.reserve(array.functions.size());
    for (const FunctionId& function : array.functions) numbers.push_back(function.draw + 1);
    return (numbers.size() == 1 ? "function " : "functions ") + list_of(numbers);
  }

  static std::string place(const Moment& moment, const KnownArray& array) {
    return text(array.storage == Storage::slots ? "cell " : "bucket ", moment.index);
  }

  ReplayStep read_step(const Moment& moment, const KnownArray& array) {
    if (array.storage != Storage::words) {
      const std::string& holds = shown_[moment.array][moment.index];
      return {.kind = "read",
              .words = text("Looks at ", place(moment, array), ": ",
                            holds.empty() ? "empty" : holds, "."),
              .index = moment.index};
    }
    ReplayStep step{"read", text("Looks at word ", moment.index, ".")};
    // Which bit is wanted cannot be seen. Mark the next one in this word that a function gave.
    const auto hashed = std::find_if(hashes_.begin(), hashes_.end(),
                                     [&](std::uint64_t bit) { return bit / 64 == moment.index; });
    if (array.fingerprint_bits == 0 && array.functions.size() != 2 && hashed != hashes_.end()) {
      step.words = text("Looks at word ", moment.index, ", which holds bit ", *hashed, ".");
      step.index = *hashed;
      hashes_.erase(hashed);
    }
    return step;
  }

  ReplayStep entry_step(const Moment& moment, const KnownArray& array) {
    std::string holds;
    for (const CellView& cell : moment.cells) {
      holds += holds.empty() ? "" : ", ";
      holds += array.storage == Storage::directory
                   ? text("table of ", history_.array(cell.value).size)
               : cell.erased ? "erased"
                             : text(cell.key, " -> ", cell.value);
    }
    const std::string& held = shown_[moment.array][moment.index];
    const std::string where = place(moment, array);
    std::string words =
        text("Bucket ", moment.index, " now holds ", holds.empty() ? "nothing" : holds, ".");
    if (array.storage == Storage::slots) {
      const char* verb = moment.kind == Event::Kind::exchange ? ", and takes out " : ", over ";
      words = holds.empty()       ? text("Empties ", where, ".")
              : holds == "erased" ? text("Leaves a tombstone in ", where, ".")
                                  : text("Stores ", holds, " in ", where,
                                         held.empty() || held == "erased" ? "" : verb + held, ".");
    }
    return {.kind = "write", .words = words, .cells = {{moment.index, holds}}};
  }

  static ReplayStep bit_step(const Moment& moment) {
    const std::vector<std::uint64_t> set = bits_set_by(moment);
    const std::vector<std::uint64_t> cleared = bits_cleared_by(moment);
    ReplayStep step{"write", set.empty() ? "" : text("Sets ", bits_words(set), ".")};
    if (!cleared.empty()) {
      step.words += text(set.empty() ? "" : " ", "Clears ", bits_words(cleared), ".");
    }
    for (const std::uint64_t bit : set) step.cells[bit] = "1";
    for (const std::uint64_t bit : cleared) step.cells[bit] = "";
    if (!set.empty()) step.index = set.front();
    return step;
  }

  ReplayStep fingerprint_step(const Moment& moment, const KnownArray& array) {
    ReplayStep step{"write", ""};
    std::map<std::uint64_t, std::uint64_t>& slots = slots_[moment.array];
    for (const SlotChange& change : slot_changes(array, moment)) {
      slots[change.slot] = change.after;
      std::vector<std::uint64_t> held;
      for (std::uint64_t i = 0; i < array.slots_per_bucket; ++i) {
        const std::uint64_t fingerprint = slots[change.bucket * array.slots_per_bucket + i];
        if (fingerprint != 0) held.push_back(fingerprint);
      }
      step.cells[change.bucket] = list_of(held);
      step.words +=
          text(step.words.empty() ? "" : " ",
               change.after == 0 ? text("Takes ", change.before, " out of")
                                 : text("Puts ", change.after, " into"),
               " bucket ", change.bucket,
               change.after != 0 && change.before != 0 ? text(", in place of ", change.before) : "",
               ".");
    }
    return step;
  }

  const History& history_;
  std::map<std::uint64_t, CellTexts> shown_;
  std::map<std::uint64_t, std::map<std::uint64_t, std::uint64_t>> slots_;
  std::vector<std::uint64_t> hashes_;  // of this call, and not yet matched with a read
};

bool repeats(const ReplayStep& step, const ReplayStep& last) {
  return step.kind == "read" && step.words == last.words && step.array == last.array &&
         step.line.value_or(CodeLine()).line == last.line.value_or(CodeLine()).line;
}

}  // namespace

Drawing drawing_of(const KnownArray& array) {
  if (array.storage == Storage::slots) return {"slots", array.size};
  if (array.storage == Storage::chains) return {"chains", array.size};
  if (array.storage != Storage::words) return {"values", array.size};
  // The last word may have room to spare. The first function's range tells how much is meant.
  const std::uint64_t width =
      std::max<std::uint64_t>(array.slots_per_bucket * array.fingerprint_bits, 1);
  const std::uint64_t room = 64 * array.size / width;
  const std::uint64_t range = array.functions.empty() ? 0 : array.functions[0].range;
  const bool fits = range <= room && (room - range) * width < 64;
  return {array.fingerprint_bits > 0 ? "values" : "bits", fits ? range : room};
}

std::vector<ReplayStep> steps_of(const History& history) {
  StepMaker maker(history);
  std::vector<ReplayStep> steps;
  for (std::size_t i = 0; i < history.moments.size(); ++i) {
    const Moment& moment = history.moments[i];
    std::optional<ReplayStep> step = maker.step_for(moment);
    if (!step) continue;
    step->call = moment.call;
    step->moment = i;
    if (!moment.lines.empty()) step->line = moment.lines[0];
    if (steps.empty() || !repeats(*step, steps.back())) steps.push_back(std::move(*step));
  }
  return steps;
}

}  // namespace hashlab::checks
