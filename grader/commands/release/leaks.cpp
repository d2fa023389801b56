#include "release/leaks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <span>
#include <unordered_map>

#include "release/words.hpp"

namespace grader {
namespace {

// Runs of this many words are indexed. A shorter run, such as `return key % m;`, could be in any
// file.
constexpr std::size_t indexed_words = 8;

using Words = std::span<const Word>;

std::size_t digest_of_start(Words words) {
  std::size_t digest = 0;
  for (const Word& word : words.first(indexed_words)) {
    digest = digest * 31 + std::hash<std::string_view>{}(word.text);
  }
  return digest;
}

// The words of some files, in which a passage can be looked up.
class Concordance {
 public:
  struct Place {
    std::string_view path;
    Words from_here;
  };

  explicit Concordance(const std::vector<FileEntry>& files) {
    texts_.reserve(files.size());
    words_.reserve(files.size());
    for (const FileEntry& file : files) {
      const bool is_page = file.path.ends_with(".html");
      texts_.push_back(is_page ? without_markup(file.bytes) : file.bytes);
      words_.push_back(words_of(texts_.back()));
      for (Words rest = words_.back(); rest.size() >= indexed_words; rest = rest.subspan(1)) {
        places_[digest_of_start(rest)].push_back({file.path, rest});
      }
    }
  }

  std::vector<Place> find(Words passage) const {
    std::vector<Place> found;
    const auto candidates = places_.find(digest_of_start(passage));
    if (candidates == places_.end()) return found;
    for (const Place& place : candidates->second) {
      if (place.from_here.size() >= passage.size() &&
          std::ranges::equal(place.from_here.first(passage.size()), passage, {}, &Word::text,
                             &Word::text)) {
        found.push_back(place);
      }
    }
    return found;
  }

 private:
  std::vector<std::string> texts_;
  std::vector<std::vector<Word>> words_;
  std::unordered_map<std::size_t, std::vector<Place>> places_;
};

bool is_stub(const Concordance::Place& place) { return place.path.starts_with("student/"); }

}  // namespace

std::vector<std::string> find_leaks(const std::vector<FileEntry>& kit,
                                    const std::vector<Secret>& secrets, const std::string& seed) {
  std::vector<std::string> leaks;
  std::set<std::pair<std::string_view, std::string_view>> reported;
  const Concordance concordance(kit);
  for (const Secret& secret : secrets) {
    const std::vector<Word> words = words_of(secret.text);
    const std::size_t length = std::clamp(words.size(), indexed_words, secret.telling_words);
    for (Words rest = words; rest.size() >= length; rest = rest.subspan(1)) {
      const std::vector<Concordance::Place> places = concordance.find(rest.first(length));
      if (secret.starts_from_stub && std::ranges::any_of(places, is_stub)) continue;
      for (const Concordance::Place& place : places) {
        if (!reported.emplace(place.path, secret.path).second) continue;
        leaks.push_back(fmt::format("the kit's {}:{} quotes {}, {}:{}", place.path,
                                    place.from_here.front().line, secret.kind, secret.path,
                                    secret.first_line + rest.front().line - 1));
      }
    }
  }
  for (const FileEntry& file : kit) {
    if (seed.size() < shortest_secret_seed || file.bytes.find(seed) == std::string::npos) continue;
    leaks.push_back(fmt::format("the kit's {} holds the seed; choose another", file.path));
  }
  return leaks;
}

}  // namespace grader
