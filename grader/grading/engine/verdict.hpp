#pragma once

#include <string>

#include "checking/suite.hpp"

namespace grader {

// How a failure stands among the others of its exercise.
struct Explanation {
  int worth = 0;
  std::string same_cause_as;    // a check's name
  std::vector<Place> warnings;  // of the whole exercise
};

// What a worker tells the engine about one check: that it has begun, and then how it ended. After
// the last check it tells each failure again, with an explanation. No mark waits for that.
struct Verdict {
  std::string check;
  bool ended = true;
  Outcome outcome = {};
  std::optional<Explanation> explanation = {};
};

std::string encode(const Verdict& verdict);
Verdict decode_verdict(std::string_view bytes);

}  // namespace grader
