// What became of a bit of a Bloom filter, or of a fingerprint in a cuckoo filter.

#include <algorithm>

#include "packing.hpp"
#include "teller.hpp"

namespace hashlab::checks {
namespace {

bool lists(const std::vector<std::uint64_t>& bits, std::uint64_t bit) {
  return std::count(bits.begin(), bits.end(), bit) > 0;
}

bool is_bloom_word(const Teller& teller, const Moment& moment) {
  const KnownArray& array = teller.history.array(moment.array);
  return array.storage == Storage::words && array.fingerprint_bits == 0;
}

void name_last_hash(Teller& teller, When before) {
  const When hash =
      teller.last([](const Moment& it) { return it.kind == Event::Kind::hash; }, before);
  if (hash > teller[before].call_start) teller.name(hash, text("hashed ", teller[hash].key));
}

// No bit of a Bloom filter may ever go back to 0.
bool tell_of_cleared_bit(Teller& teller, std::optional<std::uint64_t> wanted) {
  const When clearing = teller.last([&](const Moment& it) {
    if (!it.is_write() || !is_bloom_word(teller, it)) return false;
    return wanted ? lists(bits_cleared_by(it), *wanted) : !bits_cleared_by(it).empty();
  });
  if (!clearing) return false;
  const std::uint64_t bit = wanted.value_or(bits_cleared_by(teller[clearing]).front());
  const When setting = teller.last(
      [&](const Moment& it) {
        return it.changes_a_cell() && it.array == teller[clearing].array &&
               lists(bits_set_by(it), bit);
      },
      clearing);
  teller.name(clearing, text("turned bit ", bit, " back to 0"));
  teller.name(setting, text("set bit ", bit));
  const bool is_own = setting && teller[setting].is_write();
  return teller.tell_cause(
      text("Bit ", bit, " was ",
           is_own ? text("set ", teller.by(setting), ", ", teller.during(setting)) : "1",
           ". It was turned back to 0 ", teller.by(clearing), ", ", teller.during(clearing), "."),
      "Which operator sets a bit and keeps all the others in its word?");
}

// For a call that should have made some change, and did not.
bool tell_of_last_access(Teller& teller, When call, const std::string& what_is_missing) {
  const auto last_in_call = [&](Event::Kind kind) {
    return teller.last([&](const Moment& it) { return it.kind == kind && it.call_start == call; });
  };
  const When write = last_in_call(Event::Kind::write);
  const When read = last_in_call(Event::Kind::read);
  const bool wrote = write.has_value();
  const When access = wrote ? write : read;
  if (!access) return false;
  teller.name(access, (wrote ? "changed " : "read ") + teller.cell(access));
  name_last_hash(teller, access);
  if (!wrote) {
    teller.story.hint =
        "Does the new word get back into the array? A variable that is declared without & is a "
        "copy.";
  }
  return teller.tell(text(
      what_is_missing,
      wrote ? text(" The call's last write was to ", teller.cell(access), ", ", teller.by(access))
            : text(" The call changed no word. It last used ", teller.cell(access), ", at ",
                   teller.line(access)),
      "."));
}

struct FingerprintMove {
  When write;
  std::uint64_t bucket = 0;
  bool is_arrival = false;
};

FingerprintMove last_move_of(const Teller& teller, std::uint64_t fingerprint, bool only_arrivals) {
  FingerprintMove move;
  move.write = teller.last([&](const Moment& it) {
    if (!it.is_write()) return false;
    for (const SlotChange& change : slot_changes(teller.history.array(it.array), it)) {
      move.bucket = change.bucket;
      move.is_arrival = change.after == fingerprint;
      if (move.is_arrival || (!only_arrivals && change.before == fingerprint)) return true;
    }
    return false;
  });
  return move;
}

bool tell_of_move(Teller& teller, std::uint64_t fingerprint, const FingerprintMove& move) {
  const bool put = move.is_arrival;
  const std::string where = text(put ? "into" : "out of", " bucket ", move.bucket);
  teller.name(move.write, text(put ? "put" : "took", " fingerprint ", fingerprint, " ", where));
  // That line is as a rule in a helper that writes one slot, and its caller chose the slot.
  teller.name_caller(move.write);
  name_last_hash(teller, move.write);
  return teller.tell(text("Fingerprint ", fingerprint, " was ", put ? "put " : "taken ", where, " ",
                          teller.by(move.write), ", ", teller.during(move.write),
                          put ? "." : ", and was not stored again."));
}

// Whether a call for another key took away the fingerprint that CF2 gives this one.
bool tell_of_taken_fingerprint(Teller& teller, Key key, const KnownArray& array) {
  if (array.functions.size() != 3) return false;
  const When hash = teller.last([&](const Moment& it) {
    return it.kind == Event::Kind::hash && it.key == key &&
           it.functions == std::vector{array.functions[1]};
  });
  if (!hash) return false;
  const std::uint64_t fingerprint = teller[hash].value + 1;
  const FingerprintMove move = last_move_of(teller, fingerprint, false);
  return move.write && !move.is_arrival && teller[teller[move.write].call_start].key != key &&
         tell_of_move(teller, fingerprint, move);
}

}  // namespace

bool tell_of_bits(Teller& teller, const Clue& clue) {
  const std::uint64_t bit = clue.key;
  if (clue.value == 1U) {
    return tell_of_cleared_bit(teller, bit) ||
           tell_of_last_access(teller, teller.last_call(), text("Bit ", bit, " was never set."));
  }
  const When setting = teller.last([&](const Moment& it) {
    return it.is_write() && clue.cell && it.array == clue.cell->array &&
           lists(bits_set_by(it), bit);
  });
  if (!setting) return false;
  teller.name(setting, text("set bit ", bit));
  name_last_hash(teller, setting);
  return teller.tell(
      text("Bit ", bit, " was set ", teller.by(setting), ", ", teller.during(setting), "."));
}

bool tell_of_fingerprint(Teller& teller, const Clue& clue) {
  const bool too_many = clue.value == 1U;
  const FingerprintMove move = last_move_of(teller, clue.key, too_many);
  if (move.write > teller.last_call()) return tell_of_move(teller, clue.key, move);
  return tell_of_last_access(
      teller, teller.last_call(),
      text("No slot ", too_many ? "lost" : "got", " the fingerprint ", clue.key, "."));
}

bool tell_of_filter_search(Teller& teller) {
  if (tell_of_cleared_bit(teller, std::nullopt)) return true;
  const Key key = teller[teller.last_call()].key;
  const When add = teller.last([&](const Moment& it) {
    return it.kind == Event::Kind::call && it.verb == Event::Verb::add && it.key == key;
  });
  if (add && !teller.last([](const Moment& it) { return it.is_write(); })) {
    return tell_of_last_access(teller, add, teller[add].call + " left every word 0.");
  }
  const When end = teller.last([](const Moment& it) { return it.kind == Event::Kind::read; });
  if (!(end > teller.last_call())) return false;
  const bool said_no = teller.history.moments.back().value == 0;
  if (said_no && add &&
      tell_of_taken_fingerprint(teller, key, teller.history.array(teller[end].array)))
    return true;
  teller.name(end, "ended the search");
  teller.name_caller(end);
  const When write = teller.last([&](const Moment& it) {
    const Moment& call = teller[it.call_start];
    return it.is_write() && call.verb == Event::Verb::add && call.key == key;
  });
  name_last_hash(teller, end);
  std::string added;
  if (write) {
    teller.name(write, text("changed ", teller.cell(write), " for key ", key));
    added = text(teller[write].call, " changed ", teller.cell(write), " ", teller.by(write), ". ");
  }
  return teller.tell(text(added, "The search ended with a look at ", teller.cell(end), ", at ",
                          teller.line(end), "."));
}

}  // namespace hashlab::checks
