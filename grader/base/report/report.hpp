#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "config/assignment.hpp"

namespace grader {

enum class Status {
  passed,
  failed,
  crashed,
  timeout,
  not_implemented,
  build_error,
  missing,
  skipped,
  grader_error,
};

// As in the JSON report: "not_implemented".
std::string status_name(Status status);

// Whether the student's code ran and did something wrong: it failed, crashed or timed out.
bool ran_and_failed(Status status);

// Points are added up as whole hundredths, so that sums are exact.
std::int64_t to_hundredths(double points);
double from_hundredths(std::int64_t hundredths);

struct Statistic {
  std::string name;
  double observed = 0;
  double expected = 0;
  double low = 0;  // the accepted band, ends included
  double high = 0;
  std::uint64_t trials = 0;
  bool is_rate = false;  // a share of the trials, shown as a percentage
  // The textbook's figure, where `expected` is worked out from this run's own tables instead.
  std::optional<double> law = {};
  // The derived chance that a correct solution falls outside the band. 0 for an exact band.
  double false_failure = 0;
  // The derived chance, at least, that 1.25 times the expected value falls outside the band.
  std::optional<double> power = {};
};

// A line of the student's code that a failure points at.
struct Place {
  std::string file;  // within the submission: "probing/probing_table.cpp"
  int line = 0;
  std::string function = {};  // "ProbingTable::erase"
  std::string role = {};      // why it is named: "emptied cell 2"
  std::string source = {};    // the line's text

  bool operator==(const Place&) const = default;
};

// A compiler warning of a kind that usually marks a real mistake.
struct Warning {
  std::string exercise;
  Place place;  // its role is the compiler's text
};

struct CheckResult {
  std::string id;  // part.exercise.check
  std::string exercise;
  std::string title;  // a plain fact about a correct solution: "an erased key stays erased"
  Status status = Status::skipped;
  double score = 0;
  double max_score = 0;
  bool extra_credit = false;
  bool is_public = false;  // from the suite that students have
  Visibility visibility = Visibility::visible;
  Feedback feedback = Feedback::reproduction;

  // All of these are valid UTF-8 with no control characters, but may quote a student's text.
  std::string message = {};    // what happened, with expected beside actual; may have several lines
  std::string hint = {};       // a question
  std::string picture = {};    // the table at that moment, for a fixed-width font
  std::string reproduce = {};  // a GoogleTest case for student/my_tests.cpp
  std::vector<Statistic> statistics = {};
  // Its weight is 0. It still runs, so that its points can be given back without grading again.
  bool dropped = false;

  std::vector<Place> places = {};  // the most telling first
  std::string replay = {};         // the reproduction step by step, as JSON
  // Among an exercise's failures, 1 is the one that says most. 0 if it was not ranked.
  int rank = 0;
  std::string same_cause_as = {};  // the id of a failure of lower rank that explains this one
  // GoogleTest's name for a public test, unless that is the end of its id.
  std::string kit_test = {};
};

struct PartResult {
  std::string id;
  std::string title;
  std::vector<CheckResult> checks;
  // In a student's view: what the checks that were left out are worth, without extra credit.
  double withheld_points = 0;

  double score() const;
  double max_score() const;  // without extra credit
};

// Whose report it is. Either may be empty.
struct ReportOwner {
  std::string id;
  std::string name = {};
};

struct ManualMark {
  std::string name;
  double max_score = 0;
  std::optional<double> score = {};  // nothing until staff have marked it
  std::string reason = {};
};

struct LateDeduction {
  double percent = 0;  // of the points earned; 0 to tell only of an extension
  std::string reason = {};
  std::int64_t days = 0;
};

// What staff did to the total, after the late deduction.
struct MarkChange {
  double points = 0;
  bool replaces = false;  // else the points are added, and may be negative
  std::string reason = {};
};

// The one value behind every output format.
struct Report {
  std::string title;
  std::optional<std::string> seed;
  std::vector<PartResult> parts;
  std::vector<std::string> notes = {};  // for everyone
  std::vector<std::string> staff_notes =
      {};  // a time or memory limit was reached, a fault of the grader
  std::string course = {};
  std::optional<ReportOwner> student = {};
  // The student reads the reasons in these.
  std::vector<ManualMark> manual = {};
  std::optional<LateDeduction> late = {};
  std::vector<MarkChange> changes = {};  // applied in order
  std::vector<Warning> warnings = {};    // only of exercises that lost marks

  // Of the checks alone. sum.hpp has the final mark.
  double score() const;
  double max_score() const;  // without extra credit
  double withheld_points() const;
  bool has_grader_error() const;  // in a check that counts
};

}  // namespace grader
