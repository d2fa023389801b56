#include "history.hpp"

#include <algorithm>
#include <hashlab/testing/picture.hpp>
#include <string_view>

namespace hashlab::checks {
namespace {

std::string call_name(const Event& call) {
  switch (call.verb) {
    case Event::Verb::insert:
      return text("insert(", call.key, ", ", call.value, ")");
    case Event::Verb::find:
      return text("find(", call.key, ")");
    case Event::Verb::erase:
      return text("erase(", call.key, ")");
    case Event::Verb::alter:
      return text("alter(", call.key, ", ", call.value, ")");
    case Event::Verb::add:
      return text("add(", call.key, ")");
    case Event::Verb::may_contain:
      return text("may_contain(", call.key, ")");
    case Event::Verb::merge:
      return "merge()";
    case Event::Verb::make:
      break;
  }
  return "the constructor";
}

bool is_packing(const Event& call) {
  return call.kind == Event::Kind::call && call.verb == Event::Verb::make && call.key > 0 &&
         call.key <= 64 && call.value > 0 && call.value <= 32 && 64 % call.value == 0;
}

}  // namespace

History::History(std::vector<Moment> events, const CodeFinder& find) : moments(std::move(events)) {
  find_lines(find);
  name_calls();
  follow_storage();
}

History History::until(std::size_t count) const {
  History earlier;
  earlier.files = files;
  earlier.moments.assign(moments.begin(), moments.begin() + static_cast<std::ptrdiff_t>(count));
  earlier.follow_storage();
  return earlier;
}

void History::find_lines(const CodeFinder& find) {
  constexpr std::size_t most_addresses = 2000;
  std::map<std::uint64_t, std::size_t> places;
  std::vector<std::uint64_t> addresses;
  for (const Moment& moment : moments) {
    for (const std::uint64_t address : moment.stack) {
      if (addresses.size() < most_addresses && places.emplace(address, addresses.size()).second) {
        addresses.push_back(address);
      }
    }
  }
  if (addresses.empty()) return;
  Code code = find(addresses);
  code.lines.resize(addresses.size());
  files = std::move(code.files);
  for (Moment& moment : moments) {
    for (const std::uint64_t address : std::exchange(moment.stack, {})) {
      const auto place = places.find(address);
      if (place == places.end()) continue;
      const std::vector<CodeLine>& lines = code.lines[place->second];
      moment.lines.insert(moment.lines.end(), lines.begin(), lines.end());
    }
  }
}

// A call that no checker made is named after the solution's outermost function.
void History::name_calls() {
  std::string name;
  std::size_t start = 0;
  bool is_open = false;
  for (std::size_t i = 0; i < moments.size(); ++i) {
    Moment& moment = moments[i];
    if (moment.kind == Event::Kind::call) {
      name = call_name(moment);
      start = i;
      is_open = true;
    } else if (!is_open) {
      std::string own = moment.lines.empty() ? "the test" : moment.lines.back().function;
      if (own != name) start = i;
      name = std::move(own);
    }
    moment.call = name;
    moment.call_start = start;
    if (moment.kind == Event::Kind::answer) is_open = false;
  }
}

void History::follow_storage() {
  for (std::size_t i = 0; i < moments.size(); ++i) {
    Moment& moment = moments[i];
    if (moment.kind == Event::Kind::make && !arrays.contains(moment.array)) {
      KnownArray made = array(moment.value);
      made.original = made.size > 0 ? moment.value : 0;
      made.storage = moment.storage;
      made.size = moment.index;
      made.functions = moment.functions;
      made.made = i;
      made.dropped.reset();
      made.bucket.reset();
      if (const Moment& call = moments[moment.call_start]; is_packing(call)) {
        made.slots_per_bucket = call.key;
        made.fingerprint_bits = call.value;
      }
      arrays.emplace(moment.array, std::move(made));
    }
    const auto known = arrays.find(moment.array);
    if (known == arrays.end()) continue;
    if (moment.kind == Event::Kind::drop) known->second.dropped = i;
    if (!moment.changes_a_cell()) continue;
    moment.before = std::exchange(known->second.cells[moment.index], moment.cells);
    if (known->second.storage != Storage::directory) continue;
    const auto table = arrays.find(word_in(moment.cells));
    if (table != arrays.end()) table->second.bucket = Probe{moment.array, moment.index};
  }
}

const KnownArray& History::array(std::uint64_t id) const {
  static const KnownArray none;
  const auto known = arrays.find(id);
  return known == arrays.end() ? none : known->second;
}

std::string History::array_name(std::uint64_t id) const {
  const KnownArray& it = array(id);
  if (it.storage == Storage::directory) return "the directory";
  if (it.bucket) return text("the table of bucket ", it.bucket->cell);
  std::size_t number = 0;
  std::size_t alike = 0;
  for (const auto& [other_id, other] : arrays) {
    if (other.dropped.has_value() != it.dropped.has_value()) continue;
    ++alike;
    if (other_id <= id) ++number;
  }
  if (!it.dropped) return alike == 1 ? "the array" : text("array ", number);
  return text(it.original != 0 ? "copy " : "old array ", number);
}

std::string History::cell_name(std::uint64_t id, std::uint64_t index) const {
  const Storage storage = array(id).storage;
  const std::string cell = text(storage == Storage::slots   ? "cell "
                                : storage == Storage::words ? "word "
                                                            : "bucket ",
                                index);
  if (array(id).dropped)
    return cell + (array(id).original != 0 ? " of a copy" : " of an old array");
  const std::string name = array_name(id);
  return name == "the array" || name == "the directory" ? cell : cell + " of " + name;
}

std::string History::source_of(const CodeLine& line) const {
  if (line.file >= files.size() || line.line < 1) return {};
  std::string_view rest = files[line.file].text;
  for (int skipped = 1; skipped < line.line; ++skipped) {
    const std::size_t end = rest.find('\n');
    if (end == std::string_view::npos) return {};
    rest.remove_prefix(end + 1);
  }
  rest = rest.substr(0, rest.find_first_of("\r\n"));
  return std::string(rest.substr(std::min(rest.find_first_not_of(" \t"), rest.size())));
}

const CellView* entry_in(const Contents& contents, Key key) {
  const auto found = std::find_if(contents.begin(), contents.end(), [key](const CellView& cell) {
    return !cell.erased && cell.key == key;
  });
  return found == contents.end() ? nullptr : &*found;
}

std::uint64_t word_in(const Contents& contents) {
  return contents.empty() ? 0 : contents.front().value;
}

std::string function_name(const FunctionId& function) {
  return text("function ", function.draw + 1);
}

}  // namespace hashlab::checks
