#pragma once

#include <string>

#include "report/report.hpp"

// The words and figures that the terminal and the HTML page share.
namespace grader {

// "2", "2.5", "0.33".
std::string points_text(double points);

// "96/100".
std::string score_text(double score, double max_score);

// For people: "not implemented", "does not compile". status_name() is for programs.
std::string status_words(Status status);

// "1 check", "1,200 checks".
std::string counted_text(std::uint64_t count, const std::string& noun);

// Says that the total is not final; empty if no points are withheld.
std::string withheld_text(const Report& report);

// "CS 201 · Quill, Ada (4101)", or as much of that as the report has.
std::string byline_text(const Report& report);

// The report's notes, and one for each check that was dropped.
std::vector<std::string> notes_for_everyone(const Report& report);

// "place()", as a bare name can read like a word of the sentence.
std::string function_text(const std::string& name);

// "probing/probing_table.cpp:58, in ProbingTable::erase(): emptied cell 2".
std::string place_text(const Place& place);

// "Compiler warning at bloom/bloom_filter.cpp:31: suggest parentheses ...".
std::string warning_text(const Place& place);

// A statistic's figures, with enough digits to tell the observed value from the band's ends.
struct StatisticWords {
  std::string observed;
  std::string expected;
  std::string law;      // empty if there is none
  std::string band;     // "0.83% to 1.14%", "at most 4", "exactly 0"
  std::string verdict;  // "too high" or "too low"; empty inside the band
};

StatisticWords statistic_words(const Statistic& statistic);

// False for the open end of a band.
bool is_bounded(double end);

// "observed 0.98%, expected 0.98% (accepted 0.83% to 1.14%), 200,000 trials"
std::string statistic_text(const Statistic& statistic);

}  // namespace grader
