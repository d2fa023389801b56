/// @file
/// Which rules the checkers enforce. Your own tests enforce them all.
#pragma once

namespace hashlab::checks {

/// Groups of rules, which you can combine with `|`. A checker always requires correct answers.
///
/// Most of the grader's checks look only at the answers, and each group of rules has a few checks
/// of its own. So a solution that breaks one rule loses the points for that rule, and keeps the
/// other points.
enum class Rules : unsigned {
  answers = 0,  ///< No rule: only what the calls return.
  layout = 1,   ///< Which arrays there are, and where each entry is. The other groups include it.
  sizing = 3,   ///< How large the arrays are, and when they grow or count as full.
  method = 5,   ///< Which cells a call touches, and which functions it draws and uses.
  cost = 9,     ///< A call does no more work than it needs to.
  all = 15,     ///< Every rule.
};

/// The rules of both groups together.
constexpr Rules operator|(Rules one, Rules other) {
  return static_cast<Rules>(static_cast<unsigned>(one) | static_cast<unsigned>(other));
}

/// While this object exists, the checkers enforce only the rules that it was given.
class Judging {
 public:
  /// Sets the rules.
  explicit Judging(Rules rules);
  Judging(const Judging&) = delete;
  Judging& operator=(const Judging&) = delete;
  /// Restores the rules that were enforced before.
  ~Judging();

 private:
  Rules before_;
};

/// Whether all of these rules are enforced now.
bool is_judged(Rules rules);

}  // namespace hashlab::checks
