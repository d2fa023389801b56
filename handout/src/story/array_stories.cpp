// Stories about a whole array: a copy, a wrong function, one too many or too few.

#include <algorithm>

#include "teller.hpp"

namespace hashlab::checks {
namespace {

// A copy that was thrown away, and never copied back, while its original lived on.
bool is_discarded_copy(const History& history, std::uint64_t id) {
  const KnownArray& copy = history.array(id);
  if (copy.original == 0 || !copy.dropped) return false;
  const KnownArray& original = history.array(copy.original);
  const auto keeps_it = [&](const auto& other) {
    return other.second.original == id && !other.second.dropped;
  };
  return (!original.dropped || original.dropped > copy.dropped) &&
         std::none_of(history.arrays.begin(), history.arrays.end(), keeps_it);
}

// A copy may be a trial run. It is a mistake if no lasting array gets the change afterwards.
When write_lost_in_a_copy(const Teller& teller, std::optional<Key> key) {
  const History& history = teller.history;
  const When write = teller.last([&](const Moment& moment) {
    if (!moment.is_write() || moment.cells == moment.before) return false;
    return !key || (history.array(moment.array).holds_entries() &&
                    (entry_in(moment.cells, *key) || entry_in(moment.before, *key)));
  });
  return write && is_discarded_copy(history, teller[write].array) ? write : std::nullopt;
}

// If the line that copied also called the function that wrote: the head of that function.
std::optional<CodeLine> receiver_of(const History& history, const Moment& copy,
                                    const Moment& write) {
  if (copy.lines.empty() || write.lines.size() <= copy.lines.size()) return std::nullopt;
  const std::size_t caller = write.lines.size() - copy.lines.size();
  if (write.lines[caller].line != copy.lines[0].line) return std::nullopt;
  CodeLine head = write.lines[caller - 1];
  const std::string name = head.function.substr(head.function.rfind(':') + 1) + "(";
  for (const int earliest = head.line - 200; head.line > std::max(earliest, 0); --head.line) {
    if (history.source_of(head).find(name) != std::string::npos) return head;
  }
  return std::nullopt;
}

When draw_of(const Teller& teller, const FunctionId& function) {
  return teller.last([&](const Moment& moment) {
    return moment.kind == Event::Kind::draw && moment.functions == std::vector{function};
  });
}

// The key was stored at `store`. Whether a function that is not the array's chose its place.
bool tell_of_function_for(Teller& teller, Key key, When store, std::uint64_t id) {
  const KnownArray& array = teller.history.array(id);
  if (array.functions.empty() || array.size < 2) return false;
  const auto hashes_key = [&](const Moment& moment) {
    return moment.kind == Event::Kind::hash && moment.key == key && moment.functions.size() == 1;
  };
  const auto is_own = [&](const Moment& moment) {
    return hashes_key(moment) &&
           std::count(array.functions.begin(), array.functions.end(), moment.functions[0]) > 0;
  };
  if (teller.last(is_own, store)) return false;
  const When hash = teller.last(
      [&](const Moment& moment) {
        const bool is_for_a_table = array.storage == Storage::directory && hashes_key(moment) &&
                                    draw_of(teller, moment.functions[0]) > array.made;
        return hashes_key(moment) && !is_for_a_table;
      },
      store);
  if (!hash) return false;

  const FunctionId& used = teller[hash].functions[0];
  const std::string name = teller.history.array_name(id);
  const std::string own = function_name(array.functions[0]);
  const bool is_other_arrays = std::any_of(
      teller.history.arrays.begin(), teller.history.arrays.end(), [&](const auto& other) {
        return std::count(other.second.functions.begin(), other.second.functions.end(), used) > 0;
      });
  const std::string hashed = text("hashed key ", key, " with ", function_name(used));
  if (is_other_arrays) teller.name(hash, hashed);
  teller.name(array.made, text("made ", name, " with ", own));
  teller.name(hash, hashed);
  teller.name(draw_of(teller, used), "drew " + function_name(used));
  return teller.tell_cause(
      text("Key ", key, " was hashed with ", function_name(used), " at ", teller.line(hash),
           ", and then stored. But ", name, ", made at ", teller.line(array.made), ", has ", own,
           ", which had never been given this key."),
      "Each call of draw() gives a different function. Is the function that places the keys the "
      "one that the array has?");
}

}  // namespace

bool tell_of_copy(Teller& teller, std::optional<Key> key) {
  const When write = write_lost_in_a_copy(teller, key);
  if (!write) return false;
  const When copy = teller.history.array(teller[write].array).made;
  const std::optional<CodeLine> head = receiver_of(teller.history, teller[copy], teller[write]);
  if (head) teller.name(*head, "takes the copy as a parameter");
  teller.name(copy, "copied the array");
  teller.name(write, "wrote to the copy");
  return teller.tell_cause(
      text("An array was copied at ", teller.line(copy), ". The ",
           key ? text("change to key ", *key) : "last change", ", made ", teller.by(write),
           ", went into the copy. The copy was then destroyed, and the original never got that "
           "change."),
      head
          ? "A parameter without & is a copy of its argument. Should this one be a reference?"
          : "A variable that is declared without & is a copy, also with auto. Should this one be a "
            "reference?");
}

bool tell_of_other_function(Teller& teller, Key key) {
  const When store = teller.last([&](const Moment& moment) {
    return moment.is_write() && teller.history.array(moment.array).holds_entries() &&
           entry_in(moment.cells, key) && !entry_in(moment.before, key);
  });
  if (!store) return false;
  const KnownArray& array = teller.history.array(teller[store].array);
  return !array.dropped &&
         ((array.bucket && tell_of_function_for(teller, key, store, array.bucket->array)) ||
          tell_of_function_for(teller, key, store, teller[store].array));
}

bool tell_of_array(Teller& teller, std::uint64_t id) {
  const KnownArray& array = teller.history.array(id);
  if (array.size == 0) return false;
  teller.name(array.made, text("made the array of size ", array.size));
  for (const FunctionId& function : array.functions) {
    teller.name(draw_of(teller, function),
                text("drew ", function_name(function), ", with range ", function.range));
  }
  // Its size often comes from the caller.
  teller.name_caller(array.made);
  return teller.tell(text("That array was made at ", teller.line(array.made), ", ",
                          teller.during(array.made), "."));
}

bool tell_of_array_count(Teller& teller, std::uint64_t expected) {
  std::vector<std::size_t> alive;
  for (const auto& [id, array] : teller.history.arrays) {
    if (!array.dropped && teller[array.made].owner == teller.history.moments.back().owner) {
      alive.push_back(array.made);
    }
  }
  if (alive.size() > expected) {
    std::vector<std::uint64_t> lines;
    for (const std::size_t made : alive) {
      teller.name(made, "made an array that still exists");
      if (!teller[made].lines.empty()) lines.push_back(teller[made].lines[0].line);
    }
    return teller.tell(text("The arrays were made at these lines: ", list_of(lines), "."));
  }
  const When drop = teller.last([](const Moment& it) { return it.kind == Event::Kind::drop; });
  if (!drop || drop < teller.last_call()) return false;
  const When made = teller.history.array(teller[drop].array).made;
  if (made < teller.last_call()) return false;
  teller.name(drop, "destroyed the new array");
  teller.name(made, "made the array");
  return teller.tell_cause(text("An array was made at ", teller.line(made), ", and destroyed at ",
                                teller.line(drop), " before the call ended."),
                           "Is the new array assigned to a member, or to a local variable or a "
                           "copy? A variable that is declared without & is a copy.");
}

}  // namespace hashlab::checks
