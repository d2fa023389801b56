#pragma once

#include <string>
#include <vector>

#include "report/report.hpp"

// Reports as plain text.
namespace grader {

struct TerminalStyle {
  bool colour = false;
  bool verbose = false;  // every check, with all that there is to say about it
  // Says what --verbose would add. Only for a reader who has the command.
  bool offers_verbose = false;
};

// The score by part, and then what to fix, in the order in which to fix it.
std::string to_terminal(const Report& report, const TerminalStyle& style = {});

// What there is to say about one check, without its title and score: the message, the lines that it
// names, these warnings, the hint, statistics, picture and reproduction. Empty for a passed check
// that has no statistics.
std::string check_text(const CheckResult& check, const std::vector<Place>& warnings = {});

// The score by part, the total, and the points that are withheld.
std::string score_table(const Report& report);

}  // namespace grader
