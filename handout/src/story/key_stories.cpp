// What became of one key in Slots or Chains.

#include <algorithm>

#include "teller.hpp"

namespace hashlab::checks {
namespace {

class KeyStory {
 public:
  KeyStory(Teller& teller, const Clue& clue) : t_(teller), clue_(clue), key_(clue.key) {
    // A search is judged by what it had to find, and not by what its call then did.
    if (clue.about == Clue::About::search) end_ = t_.last_call();
    find_homes();
  }

  bool tell() {
    if (clue_.value) t_.story.hidden_key = key_;
    if (homes_.size() > 1) return stored_twice();
    if (homes_.empty()) return clue_.value ? lost() : imagined();
    if (clue_.about == Clue::About::placement) return cut_off(clue_.cell) || misplaced();
    if (!clue_.value) return lingers();
    if (homes_[0].value != clue_.value) return wrong_value();
    return clue_.about == Clue::About::search && missed();
  }

 private:
  struct Home {
    std::size_t store;  // the write that brought the key there
    std::size_t write;  // the last that changed its entry
    Value value;
  };

  std::vector<Value> values_in(const Contents& contents) const {
    std::vector<Value> values;
    for (const CellView& cell : contents) {
      if (!cell.erased && cell.key == key_) values.push_back(cell.value);
    }
    return values;
  }

  bool is_entry_write(const Moment& moment) const {
    const Storage storage = t_.history.array(moment.array).storage;
    return moment.changes_a_cell() && (storage == Storage::slots || storage == Storage::chains);
  }

  void find_homes() {
    const auto matters = [&](const Moment& moment) {
      return moment.kind == Event::Kind::drop ||
             (is_entry_write(moment) && values_in(moment.cells) != values_in(moment.before));
    };
    const std::size_t end = end_.value_or(t_.history.moments.size());
    for (When at = t_.first(matters); at && *at < end; at = t_.first(matters, *at + 1)) {
      const Moment& moment = t_[at];
      std::vector<Home> here;
      std::erase_if(homes_, [&](const Home& home) {
        const Moment& store = t_[home.store];
        const bool is_here = store.array == moment.array &&
                             (moment.kind == Event::Kind::drop || store.index == moment.index);
        if (is_here) here.push_back(home);
        return is_here;
      });
      const std::vector<Value> values = values_in(moment.cells);
      if (values.size() < here.size()) {
        removal_ = at;
        last_store_ = here.back().store;
      }
      for (std::size_t i = 0; i < values.size(); ++i) {
        homes_.push_back({i < here.size() ? here[i].store : *at, *at, values[i]});
      }
    }
    std::sort(homes_.begin(), homes_.end(),
              [](const Home& a, const Home& b) { return a.store < b.store; });
  }

  std::string stored(When store) const {
    return text("Key ", key_, " was stored in ", t_.cell(store), " ", t_.by(store), ", ",
                t_.during(store), ".");
  }

  void name_store(When store) { t_.name(store, text("stored key ", key_, " in ", t_.cell(store))); }

  void name_hash_before(When when) {
    const When hash = t_.last(
        [&](const Moment& it) { return it.kind == Event::Kind::hash && it.key == key_; }, when);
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
    return write ? text("It wrote to ", t_.cell(deed), " ", t_.by(deed), ".")
                 : text("It changed no cell, and last used the storage at ", t_.line(deed), ".");
  }

  bool stored_twice() {
    const When earlier = homes_[homes_.size() - 2].store;
    const When later = homes_.back().store;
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
    if (freed > call && (!removal_ || freed > removal_)) {
      t_.name(freed, text("destroyed the node of key ", key_));
      if (removal_ > call) name_store(last_store_);
      return t_.tell_cause(
          text(removal_ > call ? stored(last_store_) + " Its node" : text("The node of key ", key_),
               " was destroyed at ", t_.line(freed), ", ", t_.during(freed), "."),
          "A node is destroyed, with all that follow it, when the Link that owns it is assigned to "
          "or goes out of scope. Which Link should have taken it over, with std::move?");
    }
    if (removal_ > call) return removed();
    if (!call) return false;
    return t_.tell(text(t_[call].call, " never stored key ", key_, ". ", last_deed(call)));
  }

  bool removed() {
    const Moment& removal = t_[removal_];
    const bool has_other = !removal.cells.empty() && !removal.cells[0].erased;
    const bool is_slot = t_.history.array(removal.array).storage == Storage::slots;
    const bool is_damage = is_slot && removal.kind == Event::Kind::write;
    std::string deed = "took it out of " + t_.cell(removal_);
    if (removal.kind == Event::Kind::drop) {
      deed = "destroyed that array";
    } else if (is_damage) {
      deed = has_other ? text("overwrote it with key ", removal.cells[0].key)
                       : "erased " + t_.cell(removal_);
    } else if (is_slot && has_other) {
      deed = text("evicted it for key ", removal.cells[0].key);
    }
    t_.name(removal_, removal.kind == Event::Kind::drop ? text("destroyed the array of key ", key_)
                                                        : text(deed, " (key ", key_, ")"));
    // Whoever was handed the key has let go of it.
    if (!is_damage && removal.lines.size() > 1) {
      t_.name(removal.lines[1], "called " + removal.lines[0].function);
    }
    name_store(last_store_);
    const std::string words = text(stored(last_store_), " Then, ", t_.during(removal_), ", ",
                                   t_.by(removal_).starts_with("after") ? "the code after " : "",
                                   t_.line(removal_), " ", deed, ". The key was not stored again.");
    return is_damage ? t_.tell_cause(words) : t_.tell(words);
  }

  bool lingers() {
    const When store = homes_[0].store;
    const When erase = last_call_of(Event::Verb::erase);
    if (erase > store) {
      const std::string deed = last_deed(erase);
      name_store(store);
      return t_.tell(text(stored(store), " ", t_[erase].call, " left it there. ", deed));
    }
    name_store(store);
    const std::vector<CodeLine>& lines = t_[store].lines;
    if (lines.size() > 1) t_.name(lines[1], "called " + lines[0].function);
    return t_.tell_cause(stored(store));
  }

  bool wrong_value() {
    const When write = homes_[0].write;
    const When call = last_call_of(Event::Verb::insert);
    const std::string got = text("Key ", key_, " got the value ", homes_[0].value, " in ",
                                 t_.cell(write), " ", t_.by(write), ", ", t_.during(write), ".");
    const std::string role = text("gave key ", key_, " the value ", homes_[0].value);
    if (call > write) {
      const std::string deed = last_deed(call);
      return t_.tell(text(got, " ", t_[call].call, " left that value there. ", deed));
    }
    t_.name(write, role);
    return t_.tell_cause(got);
  }

  // Whether `gap` has been emptied since the key was stored.
  bool cut_off(std::optional<Probe> gap) {
    const When store = homes_[0].store;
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
    name_store(homes_[0].store);
    name_hash_before(homes_[0].store);
    return t_.tell(stored(homes_[0].store));
  }

  bool missed() {
    const When store = homes_[0].store;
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
  std::vector<Home> homes_;  // oldest first
  When removal_;             // the last
  When last_store_;          // what that undid
};

}  // namespace

bool tell_of_key(Teller& teller, const Clue& clue) { return KeyStory(teller, clue).tell(); }

}  // namespace hashlab::checks
