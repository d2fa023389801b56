#include "explain/listing.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace grader {
namespace {

using PieceKind = CodePiece::Kind;

// No solution is near this, and some of the work grows faster than the text.
constexpr std::size_t longest_listing = 100'000;

bool is_one_of(const std::string& word, std::initializer_list<std::string_view> others) {
  return std::ranges::find(others, word) != others.end();
}

int bits_of_type(const std::string& word) {
  if (is_one_of(word, {"uint8_t", "int8_t", "char"})) return 8;
  if (is_one_of(word, {"uint16_t", "int16_t", "short"})) return 16;
  if (is_one_of(word, {"uint32_t", "int32_t", "int", "unsigned", "float"})) return 32;
  return 64;
}

// As in `for (int i = 0; i < 8; ++i)`, where any type will do.
bool counts_to_a_constant(const CodeLine& line) {
  const auto& words = line.words;
  const auto narrow = [](const std::string& word) { return bits_of_type(word) < 64; };
  const auto less = std::ranges::find(words, "<");
  return words.size() > 2 && words[0] == "for" && words[2] == "int" && words.end() - less > 2 &&
         std::ranges::all_of(less[1], [](char c) { return c >= '0' && c <= '9'; }) &&
         less[2] == ";" && std::ranges::count_if(words, narrow) == 1;
}

int narrowest_bits_of(const CodeLine& line) {
  int bits = 64;
  if (line.has("long") || counts_to_a_constant(line)) return bits;
  for (const std::string& word : line.words) bits = std::min(bits, bits_of_type(word));
  // A bit field.
  const auto colon = std::ranges::find(line.words, ":");
  if (line.kind == PieceKind::member && line.words.end() - colon == 3) {
    bits = std::clamp(static_cast<int>(std::strtol(colon[1].c_str(), nullptr, 10)), 1, bits);
  }
  return bits;
}

bool is_scalar_type(const std::string& word) {
  return bits_of_type(word) < 64 || is_one_of(word, {"size_t", "uint64_t", "int64_t", "long",
                                                     "bool", "double", "Key", "Value", "*"});
}

// The names that a declaration such as `std::size_t a, b = 0, c[4];` leaves with no value.
std::vector<std::string> names_left_unset(const CodeLine& line) {
  std::vector<std::string> names;
  const auto& words = line.words;
  if (line.has("static") || line.has("(") || line.has("<") || line.has("{") || line.has("&"))
    return names;
  for (std::size_t i = 1; i + 1 < words.size(); ++i) {
    const bool is_declared =
        is_scalar_type(words[i - 1]) || (words[i - 1] == "," && !names.empty());
    if (words[i] == "=") break;
    if (is_declared && !line.has("=") && is_one_of(words[i + 1], {";", ",", "["}))
      names.push_back(words[i]);
  }
  return names;
}

bool makes_unset_array(const CodeLine& line) {
  const auto made = std::ranges::find(line.words, "new");
  const auto close = std::find(made, line.words.end(), "]");
  return line.has("malloc") || line.has("make_unique_for_overwrite") ||
         (line.words.end() - close > 1 && !is_one_of(close[1], {"(", "{"}));
}

// Anything but a plain read or an update such as `++` may set it, a call by reference among them.
bool may_set(const CodeLine& line, const std::string& name) {
  const auto& words = line.words;
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (words[i] != name) continue;
    const std::string before = i > 0 ? words[i - 1] : "";
    const bool is_cast = i > 1 && words[i - 2] == ">";
    const bool is_argument = is_one_of(before, {"(", ","}) && is_one_of(words[i + 1], {")", ","});
    if (is_one_of(words[i + 1], {"=", "(", "{", "["}) || is_one_of(before, {"&", ">>", ":"}) ||
        (is_argument && !is_cast))
      return true;
  }
  return false;
}

}  // namespace

Listing::Listing(const std::vector<SolutionText>& texts) {
  std::size_t length = 0;
  for (const SolutionText& text : texts) {
    length += text.text.size();
    if (length <= longest_listing) add_file(text);
  }
  find_users();
  for (Line& line : lines_) find_unset(line);
}

void Listing::add_file(const SolutionText& text) {
  const std::vector<std::string> source = split_lines(text.text);
  const std::size_t first = lines_.size();
  for (const CodeLine& code : outline_of(text.text)) {
    if (code.number > source.size()) break;
    Line line{code, {printable(text.file, 400), static_cast<int>(code.number)}};
    line.place.function = code.declares_data() ? "" : printable(code.scope, 200);
    line.place.source = printable(trim(source[code.number - 1]), 120);
    line.before += first;
    line.function = code.reach == CodeLine::Reach::entry ? size() : lines_[line.before].function;
    line.is_straight = std::ranges::none_of(code.words, [](const std::string& word) {
      return is_one_of(word, {"if", "for", "while", "?", "&&", "||"});
    });
    line.narrowest_bits = narrowest_bits_of(code);
    line.is_shared = (code.kind == PieceKind::global || code.has("static")) &&
                     code.kind != PieceKind::signature && !code.has("const") &&
                     !code.has("constexpr");
    positions_[line.place.file][line.place.line] = size();
    for (const std::string& word : code.words) {
      std::vector<std::size_t>& lines = mentions_[word];
      if (lines.empty() || lines.back() != size()) lines.push_back(size());
    }
    lines_.push_back(std::move(line));
  }
}

void Listing::find_users() {
  std::map<std::string, int> namesakes;
  for (std::size_t at = 0; at < size(); ++at)
    namesakes[lines_[at].name()] += lines_[at].function == at;
  for (std::size_t at = 0; at < size(); ++at) {
    Line& line = lines_[at];
    if (line.function != at) continue;
    for (const std::size_t user : mentions_[line.name()]) {
      const Line& other = lines_[user];
      const bool means_it = namesakes[line.name()] == 1 || other.owner() == line.owner();
      // As in `cells.size()`, where the class has a size() of its own.
      const auto word = std::ranges::find(other.words, line.name());
      const bool is_anothers =
          !line.declares_data() && word != other.words.begin() && word[-1] == ".";
      if (other.function != at && !other.declares_data() && means_it && !is_anothers)
        line.users.push_back(user);
    }
  }
}

void Listing::find_unset(Line& line) const {
  line.leaves_unset = makes_unset_array(line);
  if (line.kind != PieceKind::member && line.kind != PieceKind::local) return;
  // The members of a class with no constructor get their values from whoever makes one.
  const auto constructs = [&](const Line& other) {
    return other.kind == PieceKind::signature && other.owner() == line.owner() &&
           other.owner().ends_with(other.name() + "::");
  };
  if (line.declares_data() && std::ranges::none_of(lines_, constructs)) return;
  for (const std::string& name : names_left_unset(line)) {
    const auto sets = [&](std::size_t at) {
      const Line& other = lines_[at];
      const bool sees_it = line.declares_data() || other.function == line.function;
      return &other != &line && sees_it && may_set(other, name);
    };
    const std::vector<std::size_t>& lines = mentions_.at(name);
    if (std::ranges::none_of(lines, sets) && lines.size() > 1) line.never_set = name;
    line.leaves_unset =
        line.leaves_unset || !line.declares_data() || line.has("[") || !line.never_set.empty();
  }
}

std::optional<std::size_t> Listing::find(const Place& place) const {
  const auto file = positions_.find(place.file);
  if (file == positions_.end()) return std::nullopt;
  const auto line = file->second.find(place.line);
  return line == file->second.end() ? std::nullopt : std::optional(line->second);
}

}  // namespace grader
