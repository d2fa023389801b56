/// @file
/// Which rules the checkers enforce. Your own tests enforce them all.
#pragma once

namespace hashlab::checks {

/// Groups of rules, to combine with `|`. A checker always requires right answers.
///
/// Most of the grader's checks judge the answers alone, and each group has a few checks of its own.
/// So a solution that breaks one rule loses the marks for that rule, and keeps the others.
enum class Rules : unsigned {
  answers = 0,  ///< No rule: only what the calls return.
  layout = 1,   ///< Which arrays there are, and where each entry is. The other groups include it.
  sizing = 3,   ///< How large the arrays are, and when they grow or count as full.
  method = 5,   ///< Which cells a call touches, and which functions it draws and uses.
  cost = 9,     ///< A call does no more than it has to.
  all = 15,     ///< Every rule.
};

/// Both groups.
constexpr Rules operator|(Rules one, Rules other) {
  return static_cast<Rules>(static_cast<unsigned>(one) | static_cast<unsigned>(other));
}

/// While it lives, the checkers enforce only these rules.
class Judging {
 public:
  /// Sets the rules.
  explicit Judging(Rules rules);
  Judging(const Judging&) = delete;
  Judging& operator=(const Judging&) = delete;
  /// Brings back those from before.
  ~Judging();

 private:
  Rules before_;
};

/// Whether all of these rules are enforced now.
bool is_judged(Rules rules);

}  // namespace hashlab::checks
