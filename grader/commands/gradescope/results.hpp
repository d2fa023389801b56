#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>

#include "gradescope/metadata.hpp"
#include "gradescope/outcome.hpp"
#include "report/report.hpp"

// The text of results.json.
namespace grader {

// What all results have, whether or not there is a report.
struct ResultsHead {
  RunOutcome outcome = RunOutcome::fault;
  double score = 0;
  std::string summary;
  double seconds = 0;
  // Gradescope hands back the results of only some submissions, so each carries the whole list.
  std::set<std::int64_t> uncounted = {};
};

std::string results_without_tests(const ResultsHead& head);

// The number of each check's test, by the check's id: "3.04".
std::map<std::string, std::string> test_numbers(const Report& report);

// One test for each check, with what its feedback level allows. `report` is the staff's.
std::string results_with_report(const ResultsHead& head, const Report& report);

// The earlier submission's tests, and its summary below this one. The total stays hidden for as
// long as it would in the results of `blank`, also if Gradescope did not send those tests.
std::string results_repeating(const ResultsHead& head, const EarlierSubmission& earlier,
                              const Report& blank);

}  // namespace grader
