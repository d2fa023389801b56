#include "teller.hpp"

#include <algorithm>

namespace hashlab::checks {
namespace {

bool is_look(const Moment& moment) {
  return moment.kind == Event::Kind::read || moment.kind == Event::Kind::compare;
}

// Whether two events came from helpers that different lines of the outermost function called.
bool is_another_helper(const Moment& one, const Moment& other) {
  return one.lines.size() > 1 && other.lines.size() > 1 &&
         one.lines.back().line != other.lines.back().line;
}

// Whether the line assigns to something that ends in a bracket, as `words[i] |= mask` does.
bool assigns_to_cell(const std::string& source) {
  for (std::size_t at = source.find(']'); at != std::string::npos; at = source.find(']', at + 1)) {
    const std::size_t next = source.find_first_not_of(" |&^+-", at + 1);
    if (next != std::string::npos && source[next] == '=' && source[next + 1] != '=') return true;
  }
  return false;
}

bool tell_of_probe(Teller& teller, Probe cell) {
  const When call = teller.last_call();
  const auto touches = [&](const Moment& moment) {
    return (moment.kind == Event::Kind::read || moment.is_write()) &&
           Probe{moment.array, moment.index} == cell;
  };
  const When probe = teller.first(touches, call);
  if (!probe) return false;
  teller.name(probe, "went to " + teller.cell(probe));
  const When hash =
      teller.last([](const Moment& moment) { return moment.kind == Event::Kind::hash; }, probe);
  if (hash > call) teller.name(hash, text("hashed key ", teller[hash].key));
  return teller.tell(
      text("The call went to ", teller.cell(probe), " at ", teller.line(probe), "."));
}

bool tell_of_cell(Teller& teller, Probe cell) {
  const When write = teller.last([&](const Moment& moment) {
    return moment.is_write() && Probe{moment.array, moment.index} == cell;
  });
  if (!write) return false;
  teller.name(write, "wrote to " + teller.cell(write));
  return teller.tell_cause(
      text("That cell was last written ", teller.by(write), ", ", teller.during(write), "."));
}

bool follow_clue(Teller& teller, const Clue& clue) {
  const Probe cell = clue.cell.value_or(Probe());
  switch (clue.about) {
    case Clue::About::contents:
    case Clue::About::placement:
    case Clue::About::search:
      return tell_of_copy(teller, clue.key) || tell_of_other_function(teller, clue.key) ||
             tell_of_key(teller, clue);
    case Clue::About::probe:
      return tell_of_probe(teller, cell);
    case Clue::About::cell:
      return tell_of_cell(teller, cell);
    case Clue::About::array:
      return tell_of_array(teller, cell.array);
    case Clue::About::array_count:
      return tell_of_array_count(teller, clue.value.value_or(0));
    case Clue::About::bit:
      return tell_of_copy(teller, std::nullopt) || tell_of_bits(teller, clue);
    case Clue::About::fingerprint:
      return tell_of_copy(teller, std::nullopt) || tell_of_fingerprint(teller, clue);
    case Clue::About::filter_search:
      return tell_of_copy(teller, std::nullopt) || tell_of_filter_search(teller);
  }
  return false;
}

}  // namespace

Story story_of(const History& history, const std::optional<Clue>& clue) {
  if (history.moments.empty()) return {};
  Teller teller(history);
  const bool told = clue ? follow_clue(teller, *clue) : tell_of_copy(teller, std::nullopt);
  // Without lines, as in a build with no debugging information, it would say little.
  return told && !teller.story.lines.empty() ? teller.story : Story();
}

void add_missed_search(Story& story, const History& history, const Clue& clue) {
  if (clue.about != Clue::About::search || !clue.value || story.hidden_key != clue.key) return;
  Teller teller(history);
  const When end = teller.end_of_search();
  if (!end) return;
  teller.story = story;
  teller.name(end, "ended the search");
  teller.story.story += text(" Then ", teller[end].call, " missed it, in a search that ended at ",
                             teller.line(end), ".");
  story = teller.story;
}

When Teller::last(const std::function<bool(const Moment&)>& fits, When end) const {
  const std::vector<Moment>& all = history.moments;
  for (std::size_t i = end.value_or(all.size()); i-- > 0;) {
    if (all[i].owner == all.back().owner && fits(all[i])) return i;
  }
  return std::nullopt;
}

When Teller::first(const std::function<bool(const Moment&)>& fits, When start) const {
  const std::vector<Moment>& all = history.moments;
  for (std::size_t i = start.value_or(0); i < all.size(); ++i) {
    if (all[i].owner == all.back().owner && fits(all[i])) return i;
  }
  return std::nullopt;
}

When Teller::last_call() const { return history.moments.back().call_start; }

When Teller::end_of_search() const {
  // An insertion goes on to seek a free cell. That begins in another helper, or with a hash that it
  // has had before.
  std::vector<FunctionId> used;
  const bool inserts = (*this)[last_call()].verb == Event::Verb::insert;
  When end;
  for (std::size_t i = last_call().value_or(0); i < history.moments.size(); ++i) {
    const Moment& moment = history.moments[i];
    if (end && is_look(moment) && is_another_helper(moment, (*this)[end]) && inserts) break;
    if (is_look(moment)) end = i;
    bool is_over = moment.is_write() || moment.kind == Event::Kind::draw;
    if (moment.kind == Event::Kind::hash && !moment.functions.empty() && inserts) {
      is_over = std::count(used.begin(), used.end(), moment.functions[0]) > 0;
      used.push_back(moment.functions[0]);
    }
    if (is_over && end) break;
  }
  return end;
}

std::string Teller::line(When when) const {
  const std::vector<CodeLine>& lines = (*this)[when].lines;
  if (lines.empty() || lines[0].file >= history.files.size()) return "an unknown line";
  const std::string& file = history.files[lines[0].file].name;
  return text("line ", lines[0].line, file.ends_with(".cpp") ? "" : " of " + file);
}

bool Teller::is_through_reference(When when) const {
  const Moment& moment = (*this)[when];
  return moment.is_write() && history.array(moment.array).storage != Storage::slots &&
         !moment.lines.empty() && !assigns_to_cell(history.source_of(moment.lines[0]));
}

std::string Teller::by(When when) const {
  return (is_through_reference(when) ? "at or after " : "by ") + line(when);
}

std::string Teller::cell(When when) const {
  return history.cell_name((*this)[when].array, (*this)[when].index);
}

void Teller::name(When when, const std::string& role) {
  if (!when) return;
  story.moments.push_back(*when);
  const std::vector<CodeLine>& lines = (*this)[when].lines;
  if (lines.empty()) return;
  name(lines[0], is_through_reference(when) ? role + " (here, or on a later line)" : role);
}

void Teller::name(const CodeLine& line, const std::string& role) {
  constexpr std::size_t most_lines = 3;
  if (line.file >= history.files.size() || story.lines.size() == most_lines) return;
  const std::string& file = history.files[line.file].name;
  const auto same = [&](const NamedLine& it) { return it.file == file && it.line == line.line; };
  if (std::any_of(story.lines.begin(), story.lines.end(), same)) return;
  story.lines.push_back({file, line.line, line.function, role, history.source_of(line)});
}

void Teller::name_caller(When when) {
  const std::vector<CodeLine>& lines = (*this)[when].lines;
  if (lines.size() > 1) name(lines[1], "called " + lines[0].function);
}

void Teller::name_look_before(When write) {
  const When look = last(is_look, write);
  if (look && (*this)[look].array == (*this)[write].array &&
      (*this)[look].index == (*this)[write].index) {
    name(look, "looked at " + cell(look) + " just before");
  }
}

bool Teller::tell(const std::string& words) {
  story.story = words;
  return true;
}

bool Teller::tell_cause(const std::string& words, const std::string& hint) {
  story.names_cause = true;
  story.hint = hint;
  return tell(words);
}

}  // namespace hashlab::checks
