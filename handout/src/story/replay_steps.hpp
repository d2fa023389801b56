#pragma once

// Each event as one step of a replay: its words, and how it changes the picture.

#include "history.hpp"

namespace hashlab::checks {

using CellTexts = std::map<std::uint64_t, std::string>;

struct ReplayStep {
  std::string kind;
  std::string words;
  std::string call = {};
  std::optional<CodeLine> line = {};
  std::optional<std::uint64_t> array = {};
  std::optional<std::uint64_t> index = {};
  CellTexts cells = {};
  std::size_t moment = 0;
};

// An array as it is drawn: a Bloom filter bit by bit, and a cuckoo filter bucket by bucket.
struct Drawing {
  std::string kind;
  std::uint64_t size = 0;
};

Drawing drawing_of(const KnownArray& array);

// Leaves out the events that would show nothing new.
std::vector<ReplayStep> steps_of(const History& history);

}  // namespace hashlab::checks
