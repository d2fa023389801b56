#pragma once

#include <map>
#include <set>

#include "engine/verdict.hpp"

namespace grader {

// Enters outcomes in a blank report, and knows which checks still lack one.
class Results {
 public:
  explicit Results(Report& report);

  std::vector<std::string> open_checks(const ExerciseId& exercise) const;
  void enter(const ExerciseId& exercise, const std::string& check, Outcome outcome);
  void fail_open_checks(const ExerciseId& exercise, const Failure& failure);

  // Replaces the words and the places of a failure that has been entered.
  void explain(const ExerciseId& exercise, const Verdict& verdict);

  // Ranks the failures. Adds a note for staff on each exercise that met a time or memory limit, or
  // a fault of the grader.
  void close();

 private:
  void rank(const std::map<std::string, CheckResult*>& checks);

  Report& report_;
  std::map<std::string, std::map<std::string, CheckResult*>> all_;
  std::map<const CheckResult*, int> worth_;
  std::map<std::string, std::vector<Place>> warnings_;
  std::map<std::string, std::map<std::string, CheckResult*>> open_;
  std::map<std::string, std::string> limits_hit_;
  std::set<std::string> faults_;
};

}  // namespace grader
