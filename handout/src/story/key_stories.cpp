// What became of one key in Slots or Chains.

#include <algorithm>

#include "key_path.hpp"

namespace hashlab::checks {
namespace {

class KeyStory {
 public:
  KeyStory(Teller& teller, const Clue& clue)
      : t_(teller),
        clue_(clue),
        key_(clue.key),
        // A search is judged by what it had to find, and not by what its call then did.
        end_(clue.about == Clue::About::search ? teller.last_call() : When()),
        path_(path_of_key(teller, key_, end_)) {}

  bool tell() {
    if (clue_.value) t_.story.hidden_key = key_;
    if (path_.homes.size() > 1) return stored_twice();
    if (path_.homes.empty()) return clue_.value ? lost() : imagined();
    if (clue_.about == Clue::About::placement) return cut_off(clue_.cell) || misplaced();
    if (!clue_.value) return lingers();
    if (path_.homes[0].value != clue_.value) return wrong_value();
    return clue_.about == Clue::About::search && missed();
  }

 private:
  std::string stored(When store) const {
    return text("Key ", key_, " was stored in ", t_.cell(store), " ", t_.by(store), ", ",
                t_.during(store), ".");
  }

  void name_store(When store) { t_.name(store, text("stored key ", key_, " in ", t_.cell(store))); }

  bool hashes_key(const Moment& moment) const {
    return moment.kind == Event::Kind::hash && moment.key == key_;
  }

  void name_hash_before(When when) {
    const When hash = t_.last([&](const Moment& it) { return hashes_key(it); }, when);
    if (hash > t_[when].call_start) t_.name(hash, text("hashed key ", key_));
  }

  When last_call_of(Event::Verb verb) const {
    const auto is_it = [&](const Moment& it) {
      return it.kind == Event::Kind::call && it.verb == verb && it.key == key_;
    };
    return t_.last(is_it, end_);
  }

  // What a call that should have changed the key's entry did last.
  std::string last_deed(When call) {
    const auto in_call = [&](const Moment& it) {
      return it.call_start == call && !it.lines.empty();
    };
    const When write = t_.last([&](const Moment& it) { return in_call(it) && it.is_write(); });
    const When deed = write ? write : t_.last(in_call);
    if (!deed) return "It did not use the storage.";
    t_.name(deed, write ? "wrote to " + t_.cell(deed) : "used the storage last");
    t_.name_caller(deed);
    return write ? text("It wrote to ", t_.cell(deed), " ", t_.by(deed), ".")
                 : text("It changed no cell, and last used the storage at ", t_.line(deed), ".");
  }

  bool stored_twice() {
    const When earlier = path_.homes[path_.homes.size() - 2].store;
    const When later = path_.homes.back().store;
    t_.name(later, text("stored key ", key_, " again, in ", t_.cell(later)));
    name_store(earlier);
    std::string words = text(stored(earlier), " It was stored again in ", t_.cell(later), " ",
                             t_.by(later), ", ", t_.during(later), ".");
    const Moment& call = t_[t_.last_call()];
    if (const When end = t_.end_of_search(); end && call.key == key_ && earlier < t_.last_call()) {
      t_.name(end, "ended the search");
      words += text(" The search before that ended at ", t_.line(end), ".");
    }
    return t_.tell_cause(words);
  }

  bool lost() {
    const When call = last_call_of(Event::Verb::insert);
    const When freed = t_.last(
        [&](const Moment& it) { return it.kind == Event::Kind::free_node && it.key == key_; },
        end_);
    const bool went_with_array = path_.removal && t_[path_.removal].kind == Event::Kind::drop;
    if (!went_with_array && freed > call && (!path_.removal || freed > path_.removal)) {
      t_.name(freed, text("destroyed the node of key ", key_));
      if (path_.removal > call) name_store(path_.last_store);
      return t_.tell_cause(
          text(path_.removal > call ? stored(path_.last_store) + " Its node"
                                    : text("The node of key ", key_),
               " was destroyed at ", t_.line(freed), ", ", t_.during(freed), "."),
          "A node is destroyed, with all that follow it, when the Link that owns it is assigned to "
          "or goes out of scope. Which Link should have taken it over, with std::move?");
    }
    if (path_.removal > call) return removed();
    if (call)
      return t_.tell(text(t_[call].call, " never stored key ", key_, ". ", last_deed(call)));
    const When hash = t_.last([&](const Moment& it) { return hashes_key(it); }, end_);
    if (!hash) return false;
    t_.name(hash, text("hashed key ", key_, ", which was not stored"));
    return t_.tell(
        text("Key ", key_, " was last hashed at ", t_.line(hash), ", and never stored."));
  }

  // `it` is how the key is spoken of.
  std::string removal_deed(const std::string& it) const {
    const Moment& removal = t_[path_.removal];
    if (removal.kind == Event::Kind::drop) return "destroyed the array that held " + it;
    if (t_.history.array(removal.array).storage != Storage::slots) {
      return text("took ", it, " out of ", t_.cell(path_.removal));
    }
    if (removal.cells.empty() || removal.cells[0].erased) return "erased " + it;
    return removal.kind == Event::Kind::exchange
               ? text("evicted ", it, " for key ", removal.cells[0].key)
               : text("overwrote ", it, " with key ", removal.cells[0].key);
  }

  bool removed() {
    const Moment& removal = t_[path_.removal];
    const bool is_damage = removal.kind == Event::Kind::write &&
                           t_.history.array(removal.array).storage == Storage::slots;
    const std::string words = text(
        stored(path_.last_store), " Then",
        removal.call == t_[path_.last_store].call ? " " : ", " + t_.during(path_.removal) + ", ",
        t_.by(path_.removal).starts_with("by") ? "" : "the code at or after ",
        t_.line(path_.removal), " ", removal_deed("it"), ". The key was not stored again.");
    t_.name(path_.removal, removal_deed(text("key ", key_)));
    if (is_damage) t_.name_look_before(path_.removal);
    if (!is_damage) name_sequel();
    name_store(path_.last_store);
    return is_damage ? t_.tell_cause(words) : t_.tell(words);
  }

  // Moving a key is no mistake. What the call did next is where it should have been put back.
  void name_sequel() {
    const Moment& removal = t_[path_.removal];
    const When next = t_.first(
        [&](const Moment& it) {
          return it.call_start == removal.call_start &&
                 (it.is_write() || it.kind == Event::Kind::make);
        },
        path_.removal.value_or(0) + 1);
    if (removal.kind == Event::Kind::drop) {
      const When last = t_.last([&](const Moment& it) {
        return it.kind == Event::Kind::read && it.array == removal.array;
      });
      if (last > removal.call_start) t_.name(last, "was the last to read that array");
    }
    if (next) {
      const std::vector<CodeLine>& lines = t_[next].lines;
      const auto same = [](const CodeLine& a, const CodeLine& b) { return a.line == b.line; };
      const auto fork = std::mismatch(lines.rbegin(), lines.rend(), removal.lines.rbegin(),
                                      removal.lines.rend(), same)
                            .first;
      if (fork != lines.rend()) t_.name(*fork, text("went on without key ", key_));
    }
    t_.name_caller(path_.removal);
  }

  bool lingers() {
    const When store = path_.homes[0].store;
    const When erase = last_call_of(Event::Verb::erase);
    if (erase > store) {
      const std::string deed = last_deed(erase);
      name_store(store);
      return t_.tell(text(stored(store), " ", t_[erase].call, " left it there. ", deed));
    }
    name_store(store);
    t_.name_caller(store);
    return t_.tell_cause(stored(store));
  }

  bool wrong_value() {
    const When write = path_.homes[0].write;
    const When call = last_call_of(Event::Verb::insert);
    const std::string got = text("Key ", key_, " got the value ", path_.homes[0].value, " in ",
                                 t_.cell(write), " ", t_.by(write), ", ", t_.during(write), ".");
    const std::string role = text("gave key ", key_, " the value ", path_.homes[0].value);
    if (call > write) {
      const std::string deed = last_deed(call);
      return t_.tell(text(got, " ", t_[call].call, " left that value there. ", deed));
    }
    t_.name(write, role);
    return t_.tell_cause(got);
  }

  // Whether `gap` has been emptied since the key was stored.
  bool cut_off(std::optional<Probe> gap) {
    const When store = path_.homes[0].store;
    const When write = t_.last(
        [&](const Moment& it) {
          return it.is_write() && gap == Probe{it.array, it.index};
        },
        end_);
    if (write < store || !t_[write].cells.empty() || t_[write].before.empty()) return false;
    t_.name(write, "emptied " + t_.cell(write));
    name_store(store);
    return t_.tell_cause(text(stored(store), " It was cut off when ", t_.line(write), " emptied ",
                              t_.cell(write), ", ", t_.during(write), "."),
                         "A search stops at an empty cell. How should it get to a key that lies "
                         "beyond a cell whose entry was erased?");
  }

  bool misplaced() {
    name_store(path_.homes[0].store);
    name_hash_before(path_.homes[0].store);
    t_.name_look_before(path_.homes[0].store);
    return t_.tell(stored(path_.homes[0].store));
  }

  bool missed() {
    const When store = path_.homes[0].store;
    const When end = t_.end_of_search();
    if (!end) return false;
    // Double hashing's cells are checked by searches alone. Only its g has a range of its own.
    const KnownArray& array = t_.history.array(t_[store].array);
    const bool takes_steps = array.storage == Storage::slots && array.functions.size() == 2 &&
                             array.functions[1].range != array.size;
    if (takes_steps && cut_off(Probe{t_[end].array, t_[end].index})) {
      t_.name(end, "ended the search");
      t_.story.story += text(" The search ended there, at ", t_.line(end), ".");
      return true;
    }
    name_search(end);
    name_store(store);
    return t_.tell(text(stored(store), " It was still there for this search, which ", ending(end)));
  }

  bool imagined() {
    const When end = t_.end_of_search();
    if (clue_.about != Clue::About::search || !end) return false;
    name_search(end);
    return t_.tell(text("No cell held key ", key_, ". The search ", ending(end)));
  }

  void name_search(When end) {
    t_.name(end, "ended the search");
    t_.name_caller(end);
    name_hash_before(end);
  }

  std::string ending(When end) const {
    const bool is_node = t_[end].kind == Event::Kind::compare;
    return text("ended with a look at ",
                is_node ? text("the node of key ", t_[end].key) : t_.cell(end), ", at ",
                t_.line(end), ".");
  }

  Teller& t_;
  const Clue& clue_;
  Key key_;
  When end_;
  KeyPath path_;
};

}  // namespace

bool tell_of_key(Teller& teller, const Clue& clue) { return KeyStory(teller, clue).tell(); }

}  // namespace hashlab::checks
